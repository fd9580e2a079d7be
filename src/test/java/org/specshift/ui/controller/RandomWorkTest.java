package org.specshift.ui.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Finding;
import org.specshift.analysis.Mark;
import org.specshift.detect.Method;
import org.specshift.detect.Settings;
import org.specshift.export.DataExport;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.setting.Syntax;
import org.specshift.signal.prepare.Conditioning;
import org.specshift.ui.model.Session;

/** An impatient analyst, at random, against a plain model of the edits. Jobs finish late, and in any order. */
class RandomWorkTest {
    private static final int STEPS = 120;

    /** What the analyst did to one finding: where it was first, where it is, and what was said. */
    private record Edit(long firstRow, long row, boolean added, Mark.Verdict verdict, String comment) {
        boolean saysNothing() {
            return !added && row == firstRow && verdict == Mark.Verdict.NONE && comment.isEmpty();
        }
    }

    @TempDir
    Path folder;

    private Random random;
    private Desk desk;
    private Session session;
    private Map<String, Edit> model = Map.of();
    private final Deque<Map<String, Edit>> history = new ArrayDeque<>();
    private final List<Map<String, Edit>> awaitingExport = new ArrayList<>();
    private Source source;
    private String lastCommented;
    private int edits;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void noEditIsLostMovedOrOnAnotherPoint(long seed) throws IOException {
        random = new Random(seed);
        desk = new Desk(folder)
                .open(Files.copy(Path.of("sample-data/simulated-prices.csv"), folder.resolve("a.csv"))
                        .toString())
                .detect();
        desk.saveEdits = Optional.of(true);
        session = desk.session;
        source = session.document.get().source();
        for (int step = 0; step < STEPS; step++) {
            act();
            for (int turns = random.nextInt(5); turns > 0; turns--) {
                letSomethingFinish();
                check();
            }
            check();
        }
        desk.settle().actions.save();
        desk.settle();
        check();
        session = new Desk(folder).open(folder.resolve("a.specshift").toString()).session;
        check();
        checkExports();
        assertThat(desk.errors).allMatch(error -> error.contains("no result to export"));
        assertThat(edits).isGreaterThan(10);
    }

    private void act() {
        Analysis analysis = session.analysis.get();
        switch (random.nextInt(16)) {
            case 0, 1, 2 -> session.step(random.nextBoolean() ? 1 : -1);
            case 3, 4, 5, 6 -> edit();
            case 7 -> {
                if (analysis != null) {
                    long sample = 1L + random.nextInt((int) analysis.recording().samples() - 1);
                    session.reviewing.add((double) sample);
                    long row = analysis.recording().inputRow(sample);
                    record(session.selected.get().id(), new Edit(row, row, true, Mark.Verdict.NONE, ""));
                }
            }
            case 8 -> {
                session.reviewing.undo();
                lastCommented = null;
                model = history.isEmpty() ? model : history.pop();
            }
            case 9 ->
                desk.actions.change(settings -> Settings.of(random.nextInt(3) == 0 ? Method.SPEC_PC_CP : Method.AUTO)
                        .withBlock(List.of(10, 12, 40).get(random.nextInt(3)))
                        .withAlpha(random.nextBoolean() ? 0.05 : 1e-9));
            case 10 ->
                desk.actions.prepare(before -> before.with(Conditioning.FROM, random.nextBoolean() ? "2018" : null));
            case 11 -> desk.actions.cancel();
            case 12 -> desk.actions.compare(random.nextBoolean() ? List.of() : List.of(Settings.of(Method.SPEC_PC_CP)));
            case 13 -> {
                if (analysis != null) {
                    desk.toSave = awaitingExport.size() + ".csv";
                    awaitingExport.add(onShow(analysis));
                    desk.actions.exports().data(DataExport.POINTS, "csv");
                    desk.toSave = null;
                }
            }
            case 14 -> desk.actions.save();
            default -> {
                if (Files.exists(folder.resolve("a.specshift"))) {
                    desk.actions.open(List.of(folder.resolve("a.specshift").toString()));
                }
            }
        }
    }

    private void edit() {
        Finding finding = session.selected.get();
        if (finding == null || finding.extent() != null) {
            return;
        }
        long row = finding.position().row();
        Edit old = model.getOrDefault(finding.id(), new Edit(row, row, false, Mark.Verdict.NONE, ""));
        Recording recording = session.analysis.get().recording();
        switch (random.nextInt(4)) {
            case 0 -> {
                session.reviewing.accept();
                record(finding.id(), new Edit(old.firstRow, row, old.added, Mark.Verdict.ACCEPTED, old.comment));
            }
            case 1 -> {
                session.reviewing.reject();
                record(
                        finding.id(),
                        (old.added && old.comment.isEmpty())
                                ? null
                                : new Edit(old.firstRow, row, old.added, Mark.Verdict.REJECTED, old.comment));
            }
            case 2 -> {
                long sample = 1L + random.nextInt((int) recording.samples() - 1);
                session.reviewing.move((double) sample);
                record(
                        finding.id(),
                        new Edit(old.firstRow, recording.inputRow(sample), old.added, old.verdict, old.comment));
            }
            default -> {
                boolean continued = finding.id().equals(lastCommented);
                session.reviewing.comment("note" + edits);
                record(finding.id(), new Edit(old.firstRow, row, old.added, old.verdict, "note" + edits));
                if (continued) {
                    history.pop();
                }
                lastCommented = finding.id();
            }
        }
    }

    private void record(String id, Edit edit) {
        Map<String, Edit> changed = new HashMap<>(model);
        changed.compute(id, (key, before) -> edit == null || edit.saysNothing() ? null : edit);
        if (!changed.equals(model)) {
            history.push(model);
            model = changed;
            lastCommented = null;
            edits++;
        }
    }

    private void letSomethingFinish() {
        if (!desk.jobs.isEmpty()) {
            desk.jobs.remove(random.nextInt(desk.jobs.size())).run();
        }
        if (random.nextInt(3) > 0) {
            desk.deliver();
        }
    }

    private Map<String, Edit> onShow(Analysis analysis) {
        return model.entrySet().stream()
                .filter(entry -> entry.getValue().row > analysis.recording().inputRow(0))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private void check() {
        if (!session.document.get().source().equals(source)) {
            source = session.document.get().source();
            history.clear();
            lastCommented = null;
        }
        assertThat(session.reviewing.review().marks())
                .extracting(Mark::id)
                .containsExactlyInAnyOrderElementsOf(model.keySet());
        Analysis analysis = session.analysis.get();
        if (analysis == null) {
            return;
        }
        Map<String, Edit> expected = onShow(analysis);
        List<Finding> edited =
                analysis.points().stream().filter(point -> point.mark() != null).toList();
        assertThat(analysis.findings()).extracting(Finding::id).doesNotHaveDuplicates();
        assertThat(edited).hasSameSizeAs(expected.keySet()).allSatisfy(point -> {
            Edit edit = expected.get(point.id());
            assertThat(new Edit(
                            edit.firstRow,
                            point.position().row(),
                            point.mark().origin() == null,
                            point.mark().verdict(),
                            point.mark().comment()))
                    .isEqualTo(edit);
            // A mark that took over a detected point took the one where it was made.
            analysis.detection().points().stream()
                    .filter(found -> found.rank() == point.rank())
                    .forEach(found -> assertThat(analysis.recording().inputRow(found.sample()))
                            .isCloseTo(
                                    edit.firstRow, within(analysis.detection().resolution() / 2L)));
        });
        assertThat(analysis.points().stream().filter(point -> point.rank() > 0))
                .hasSameSizeAs(analysis.detection().points());
    }

    private void checkExports() throws IOException {
        for (int i = 0; i < awaitingExport.size(); i++) {
            List<String> rows = Files.readAllLines(folder.resolve(i + ".csv"));
            awaitingExport
                    .get(i)
                    .values()
                    .forEach(edit -> assertThat(rows)
                            .anyMatch(row -> row.contains("," + edit.row + ",,")
                                    && row.contains(edit.comment)
                                    && row.matches(".*,(found|moved|added)")
                                    && (edit.verdict == Mark.Verdict.NONE || row.contains(Syntax.idOf(edit.verdict)))));
        }
    }
}
