package org.specshift;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Document;
import org.specshift.analysis.Finding;
import org.specshift.analysis.Recipe;
import org.specshift.analysis.SourceFiles;
import org.specshift.detect.Artefact;
import org.specshift.detect.Change;
import org.specshift.detect.Episode.Activity;
import org.specshift.detect.Settings;
import org.specshift.domain.Domain;
import org.specshift.io.ImportOptions;
import org.specshift.io.open.Sources;
import org.specshift.recording.InputException;
import org.specshift.recording.Position;
import org.specshift.recording.Source;
import org.specshift.signal.prepare.Preparation;
import org.specshift.task.Progress;
import org.specshift.text.FindingWording;
import org.specshift.text.StateWording;
import org.specshift.text.Summary;

/** The public Java API: open a file, detect, read the points. */
public final class SpecShift implements AutoCloseable {
    private final Document document;

    /** The input row that starts a new segment, with its seconds or ISO date where the file has them. Rank 1 is the strongest. Auto adds a 95% interval, in rows, and what changed. */
    public record Point(
            long sample,
            @Nullable Double seconds,
            @Nullable String date,
            double score,
            int rank,
            @Nullable Long low,
            @Nullable Long high,
            @Nullable Change change,
            boolean main,
            @Nullable Artefact artefact) {}

    /** A stretch that stands out, from one input row up to, but without, another. Rank 1 matters most. */
    public record Episode(
            long start,
            long end,
            int rank,
            boolean main,
            @Nullable Artefact artefact,
            Activity activity,
            String summary) {}

    /** The input rows from one main point up to the next, and the number of their state. */
    public record Segment(long start, long end, int state) {}

    /** Segments that are alike, and their share of the recording. */
    public record State(int state, String name, double share) {}

    /** The points in time order, the episodes by rank, and what to know about how they were found. */
    public record Result(
            String summary,
            List<Point> points,
            List<Episode> episodes,
            List<Segment> segments,
            List<State> states,
            List<String> warnings) {}

    private SpecShift(Document document) {
        this.document = document;
    }

    public static SpecShift open(Path file) {
        return open(file, Preparation.defaults());
    }

    /** Throws {@link InputException}, as {@link #detect} does, where the file or the settings do not serve. */
    public static SpecShift open(Path file, Preparation preparation) {
        Source source = Sources.open(file, file.toString(), ImportOptions.GUESSED, Progress.NONE);
        return new SpecShift(Document.taking(
                Recipe.of(List.of(file.toString())).with(preparation), source, new SourceFiles(), Progress.NONE));
    }

    /** The kind of data, as guessed or as the preparation gave it. */
    public Domain domain() {
        return document.recording().domain();
    }

    public Result detect(Settings settings) {
        Analysis analysis = document.analyse(settings, Progress.NONE);
        List<String> names = StateWording.names(analysis);
        return new Result(
                Summary.of(analysis),
                analysis.points().stream().map(SpecShift::point).toList(),
                analysis.episodes().stream().map(this::episode).toList(),
                analysis.states().spells().stream()
                        .map(spell -> new Segment(
                                spell.segment().first().row(), spell.segment().endRow(), spell.state()))
                        .toList(),
                analysis.states().all().stream()
                        .map(state -> new State(state.number(), names.get(state.number() - 1), state.share()))
                        .toList(),
                analysis.warnings());
    }

    @Override
    public void close() {
        document.close();
    }

    private static Point point(Finding finding) {
        Position at = finding.position();
        Finding.Detail detail = finding.detail();
        Finding.Sureness sureness = finding.sureness();
        return new Point(
                at.row(),
                at.seconds(),
                at.date(),
                finding.score(),
                finding.rank(),
                sureness == null ? null : sureness.low().row(),
                sureness == null ? null : sureness.high().row(),
                detail == null ? null : detail.change(),
                finding.isMain(),
                finding.artefact());
    }

    private Episode episode(Finding finding) {
        Finding.Extent extent = Objects.requireNonNull(finding.extent());
        return new Episode(
                finding.position().row(),
                extent.endRow(),
                finding.rank(),
                finding.isMain(),
                finding.artefact(),
                extent.activity(),
                FindingWording.described(document.recording(), finding));
    }
}
