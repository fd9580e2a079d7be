package org.specshift.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Detectors;
import org.specshift.analysis.Document;
import org.specshift.analysis.Finding;
import org.specshift.analysis.Recipe;
import org.specshift.analysis.Review;
import org.specshift.analysis.SavedAnalysis;
import org.specshift.analysis.Viewport;
import org.specshift.detect.Method;
import org.specshift.detect.Settings;
import org.specshift.figure.Envelope;
import org.specshift.figure.Figure;
import org.specshift.figure.Look;
import org.specshift.recording.Annotation;
import org.specshift.recording.Recording;
import org.specshift.text.ResultWording;

/**
 * The owner of everything that the window shows. It changes only through the transitions here and in its parts, each
 * of which leaves it whole. Used on one thread.
 */
public final class Session {
    /** A jump to a finding shows so many blocks around it. */
    private static final int BLOCKS_ON_SHOW = 20;

    private final Transitions transitions = new Transitions();

    public final Published<@Nullable Document> document = transitions.publishNone();

    /** Counts the preparations that did not take effect, after which the controls must show the document's again. */
    public final Published<Integer> refusals = transitions.publish(0);

    public final Published<Settings> settings = transitions.publish(Settings.of(Method.AUTO));

    /** The latest result, with the review and the events laid over it. */
    public final Published<@Nullable Analysis> analysis = transitions.publishNone();

    /** A rough result that only the figure on screen shows, while its points are being placed. */
    public final Published<@Nullable Analysis> draft = transitions.publishNone();

    /** Why the last detection failed; empty if it did not. */
    public final Published<String> failure = transitions.publish("");

    public final Published<@Nullable Finding> selected = transitions.publishNone();
    public final Published<List<Annotation>> events = transitions.publish(List.of());

    /** The methods and components to compare, and their results. */
    public final Published<List<Settings>> compared = transitions.publish(List.of());

    public final Published<List<Analysis>> lanes = transitions.publish(List.of());
    public final Published<List<String>> recent = transitions.publish(List.of());

    public final Display display = new Display(transitions);
    public final Status status = new Status(transitions);
    public final Importing importing = new Importing(transitions);
    public final Reviewing reviewing = new Reviewing(this);

    /** Another file is open: with what was saved of it, or afresh under the present method. */
    public void opened(Document fresh, Envelope traces, @Nullable SavedAnalysis saved) {
        transitions.run(() -> {
            show(fresh, traces, saved == null ? Viewport.whole(fresh.recording()) : saved.view());
            settings.set(
                    saved == null
                            ? Settings.of(settings.get().method())
                            : saved.recipe().settings());
            compared.set(List.of());
            events.set(saved == null ? List.of() : saved.events());
            reviewing.restart(saved == null ? Review.NONE : saved.review());
        });
    }

    /** The same file is prepared in another way. */
    public void prepared(Document fresh, Envelope traces) {
        boolean sameRange = recording()
                .filter(before -> before.samples() == fresh.recording().samples())
                .isPresent();
        boolean sameScale = recording()
                .filter(before -> before.domain() == fresh.recording().domain())
                .isPresent();
        transitions.run(() -> {
            show(fresh, traces, sameRange ? display.viewport.get() : Viewport.whole(fresh.recording()));
            // A band's numbers mean something else in another domain.
            settings.set(sameScale ? settings.get() : settings.get().withBand(null));
        });
    }

    public void preparationRefused() {
        refusals.set(refusals.get() + 1);
    }

    public void settingsChanged(Settings chosen) {
        settings.set(chosen);
    }

    public void drafted(Analysis rough) {
        draft.set(rough);
    }

    public void detected(Analysis found) {
        transitions.run(() -> {
            Envelope series = display.series.get();
            if (series != null && !Figure.seriesToDraw(found).equals(Optional.of(series.recording()))) {
                display.series.set(null);
            }
            draft.set(null);
            failure.set("");
            layOver(found, analysis.get() == null ? Session::leads : stillSelected());
            status.say(ResultWording.settings(found));
        });
    }

    public void measured(Analysis renewed) {
        layOver(renewed, stillSelected());
    }

    public void detectionFailed(String message) {
        transitions.run(() -> {
            clearResult();
            failure.set(message);
            status.say(message);
        });
    }

    public void detectionCancelled() {
        transitions.run(() -> {
            draft.set(null);
            // The result on show would no longer be that of the settings on show.
            if (!isAnswered()) {
                clearResult();
            }
        });
    }

    public void comparing(List<Settings> chosen) {
        compared.set(chosen);
    }

    public void lanesReady(List<Analysis> results) {
        lanes.set(results.stream().map(lane -> lane.withEvents(events.get())).toList());
    }

    public void eventsAdded(List<Annotation> added) {
        transitions.run(() -> {
            events.set(added);
            lanesReady(lanes.get());
            layOver(analysis.get(), stillSelected());
        });
    }

    public void recentRead(List<String> files) {
        recent.set(files);
    }

    /** Selects a finding and centres the view on it, closely enough to see the blocks around it. */
    public void jumpTo(Finding finding) {
        Analysis result = analysis.get();
        if (result != null) {
            double start = (double) finding.position().sample();
            double length = finding.extent() == null
                    ? 0
                    : (double) finding.extent().last().sample() - start;
            // An episode is shown whole, with as much again around it.
            double width = Math.max(
                    2 * length,
                    Math.min(
                            length > 0
                                    ? Double.MAX_VALUE
                                    : display.viewport.get().width(),
                            BLOCKS_ON_SHOW * result.detection().resolution()));
            transitions.run(() -> {
                selected.set(finding);
                display.show(start + length / 2 - width / 2, width);
            });
        }
    }

    /** Jumps to the next finding, or for -1 the previous one. */
    public void step(int by) {
        List<Finding> findings = listed();
        Finding current = selected.get();
        if (!findings.isEmpty()) {
            jumpTo(findings.get(Math.floorMod(
                    current == null ? Math.min(0, by) : findings.indexOf(current) + by, findings.size())));
        }
    }

    /** The findings in the table: the main and the edited ones, and the rest once they are unfolded or nothing is main. */
    public List<Finding> listed() {
        List<Finding> all =
                Optional.ofNullable(analysis.get()).map(Analysis::findings).orElse(List.of());
        return display.minorListed.get() || all.stream().noneMatch(Finding::isMain)
                ? all
                : all.stream()
                        .filter(finding -> finding.isMain() || finding.mark() != null || finding.equals(selected.get()))
                        .toList();
    }

    /** Whether the result on show is that of the settings on show. */
    public boolean isAnswered() {
        Analysis result = analysis.get();
        return result != null && result.recipe().settings().equals(Detectors.effective(settings.get()));
    }

    public Optional<Recipe> recipe() {
        return Optional.ofNullable(document.get()).map(open -> open.recipe().with(Detectors.effective(settings.get())));
    }

    public Optional<Recording> recording() {
        return Optional.ofNullable(document.get()).map(Document::recording);
    }

    public Optional<Figure> figure() {
        Look look = new Look(
                part -> true, display.dark.get(), display.levels.get(), display.channelHeatmap.get(), events.get());
        return Optional.ofNullable(display.traces.get())
                .map(traces -> new Figure(
                        traces,
                        analysis.get(),
                        display.series.get(),
                        display.viewport.get(),
                        selected.get(),
                        lanes.get(),
                        look));
    }

    /** Shows a result under the present review and events, with one finding of it selected. */
    void layOver(@Nullable Analysis result, Predicate<Finding> toSelect) {
        Analysis shown = result == null ? null : result.with(reviewing.review()).withEvents(events.get());
        transitions.run(() -> {
            analysis.set(shown);
            selected.set(
                    shown == null
                            ? null
                            : shown.findings().stream()
                                    .filter(toSelect)
                                    .findFirst()
                                    .orElse(null));
        });
    }

    /** A first result opens on its top episode, or on its top point if that says what changed. */
    static boolean leads(Finding finding) {
        return finding.rank() == 1 && finding.isMain() && !finding.measures().isEmpty();
    }

    private Predicate<Finding> stillSelected() {
        Finding before = selected.get();
        return finding -> before != null && finding.id().equals(before.id());
    }

    private void show(Document fresh, Envelope traces, Viewport view) {
        clearResult();
        lanes.set(List.of());
        document.set(fresh);
        display.start(traces, view);
        status.say("Click Detect to find the change points.");
    }

    private void clearResult() {
        failure.set("");
        draft.set(null);
        selected.set(null);
        analysis.set(null);
        display.series.set(null);
    }
}
