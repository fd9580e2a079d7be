package org.specshift.detect.describe;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Band;
import org.specshift.detect.Change;
import org.specshift.detect.FrequencyScale;
import org.specshift.recording.Recording;
import org.specshift.recording.Stretch;
import org.specshift.signal.Line;

/** Says what differs across a place that a reviewer chose, where no detector has said what kind of change it is. */
public final class PlaceDescriber {
    /** Rows on either side: enough to fix a line, and few enough to hold for thousands of series. */
    private static final int MOST_ROWS = 2000;

    /** A line through fewer has no residuals to judge it by. */
    private static final int FEWEST_ROWS = 3;

    private PlaceDescriber() {}

    /** Where levels count, a level or trend that moves by more than the noise comes before the spectrum. */
    public static Change at(Recording recording, Stretch before, Stretch after, @Nullable Band within) {
        int early = (int) Math.min(MOST_ROWS, before.to() - before.from());
        int late = (int) Math.min(MOST_ROWS, after.to() - after.from());
        Optional<Change> course = Optional.empty();
        if (recording.domain().seeksLevels() && within == null && Math.min(early, late) >= FEWEST_ROWS) {
            double[][] rows = recording.read(after.from() - early, early + late);
            course = IntStream.range(0, rows.length)
                    .mapToObj(channel -> course(recording, channel, rows[channel], early))
                    .flatMap(Optional::stream)
                    .max(Comparator.comparingDouble(change -> Objects.requireNonNull(change.course()).deviations()));
        }
        return course.orElseGet(() -> ChangeDescriber.between(recording, before, after, within));
    }

    private static Optional<Change> course(Recording recording, int channel, double[] series, int early) {
        int late = series.length - early;
        Line before = Line.through(early, row -> row, row -> series[row]);
        Line after = Line.through(late, row -> early + row, row -> series[early + row]);
        double noise = Math.sqrt((before.squares() + after.squares()) / series.length);
        double edge = early - 0.5;
        boolean flat = Math.max(Math.abs(before.slope()) * early, Math.abs(after.slope()) * late) <= 2 * noise;
        Change.Shift mean = flat ? new Change.Shift(before.mean(), after.mean()) : new Change.Shift(before.at(edge), after.at(edge));
        double step = Math.abs(mean.after() - mean.before());
        double parting = flat ? 0 : Math.abs(after.slope() - before.slope()) * Math.min(early, late) / 2;
        double spread = Math.sqrt(Line.through(series.length, row -> row, row -> series[row]).squares() / series.length);
        double decibels = 10 * Math.log10(after.squares() / late / (before.squares() / early));
        return Optional.of(Change.ofCourse(parting > step ? Change.Kind.TREND : Change.Kind.LEVEL, FrequencyScale.of(recording).band(null, 0, 0.5),
                        Double.isFinite(decibels) ? decibels : 0, recording.channels().get(channel).name(),
                        new Change.Course(mean, new Change.Shift(before.slope(), after.slope()), Math.max(step, parting) / spread)))
                .filter(change -> Math.max(step, parting) > noise);
    }
}
