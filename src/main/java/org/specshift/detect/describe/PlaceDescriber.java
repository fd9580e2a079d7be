package org.specshift.detect.describe;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Band;
import org.specshift.detect.Change;
import org.specshift.signal.Line;
import org.specshift.recording.Recording;
import org.specshift.recording.Stretch;

/** Says what differs across a place, as a reader of the plot would. */
public final class PlaceDescriber {
    /** Rows on either side: enough to fix a line, and few enough to hold for thousands of series. */
    private static final int MOST_ROWS = 2000;

    /** A line through fewer has no residuals to judge it by. */
    private static final int FEWEST_ROWS = 3;

    /** Of a series' deviation. Anything smaller is the rounding of floats. */
    private static final double PRECISION = 1e-6;

    private PlaceDescriber() {}

    /** Where levels count, a level or trend that moves by more than the noise comes before the spectrum. */
    public static Change at(Recording recording, Stretch before, Stretch after, @Nullable Band within) {
        Optional<Change> course = recording.domain().seeksLevels() && within == null ? course(recording, before, after, channel -> true) : Optional.empty();
        return course.orElseGet(() -> ChangeDescriber.between(recording, before, after, within));
    }

    /** The largest evident change of level or trend among some channels. */
    public static Optional<Change> course(Recording recording, Stretch before, Stretch after, IntPredicate among) {
        int early = (int) Math.min(MOST_ROWS, before.to() - before.from());
        int late = (int) Math.min(MOST_ROWS, after.to() - after.from());
        if (Math.min(early, late) < FEWEST_ROWS) {
            return Optional.empty();
        }
        double[][] rows = recording.read(after.from() - early, early + late);
        return IntStream.range(0, rows.length)
                .filter(among)
                .mapToObj(channel -> course(recording, channel, rows[channel], early))
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(change -> Objects.requireNonNull(change.course()).deviations()));
    }

    private static Optional<Change> course(Recording recording, int channel, double[] series, int early) {
        int late = series.length - early;
        LinePair lines = new LinePair(Line.through(early, row -> row, row -> series[row]), early, Line.through(late, row -> early + row, row -> series[early + row]), late, early - 0.5);
        double spread = Math.sqrt(Line.through(series.length, row -> row, row -> series[row]).squares() / series.length);
        return lines.isEvident() ? Optional.of(lines.change(recording, channel, lines.plainReading(), spread, PRECISION * spread)) : Optional.empty();
    }
}
