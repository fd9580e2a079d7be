package org.specshift;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Analysis;
import org.specshift.detect.Change;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Settings;
import org.specshift.export.PointTable;
import org.specshift.io.ImportOptions;
import org.specshift.io.Sources;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.signal.prepare.Preparation;
import org.specshift.task.Progress;

/** The public Java API: open a file, detect, read the points. */
public final class SpecShift implements AutoCloseable {
    private final Source source;
    private final Analysis analysis;

    /** The input row that starts a new segment, with its seconds or ISO date where the file has them. Rank 1 is the strongest. Auto adds a 95% interval, in rows, and what changed. */
    public record Point(
            long sample,
            @Nullable Double seconds,
            @Nullable String date,
            double score,
            int rank,
            @Nullable Long low,
            @Nullable Long high,
            @Nullable Change change) {}

    /** The points in time order, and what to know about how they were found. */
    public record Result(List<Point> points, List<String> warnings) {}

    private SpecShift(Source source, Recording recording) {
        this.source = source;
        analysis = new Analysis(recording);
    }

    public static SpecShift open(Path file) {
        return open(file, Preparation.defaults());
    }

    /** Throws {@link InputException}, as {@link #detect} does, where the file or the settings do not serve. */
    public static SpecShift open(Path file, Preparation preparation) {
        Source source = Sources.open(file, file.toString(), ImportOptions.GUESSED, Progress.NONE);
        try {
            return new SpecShift(source, preparation.apply(source, Progress.NONE));
        } catch (RuntimeException e) {
            source.close();
            throw e;
        }
    }

    public Result detect(Settings settings) {
        Detection detection = analysis.run(settings, Progress.NONE);
        return new Result(
                PointTable.rows(analysis.recording(), detection).stream()
                        .map(row -> new Point(
                                row.sample(),
                                row.seconds(),
                                row.date(),
                                row.score(),
                                row.rank(),
                                row.low(),
                                row.high(),
                                Optional.ofNullable(row.detail())
                                        .map(ChangePoint.Detail::change)
                                        .orElse(null)))
                        .toList(),
                Stream.concat(analysis.recording().warnings().stream(), detection.warnings().stream())
                        .toList());
    }

    @Override
    public void close() {
        source.close();
    }
}
