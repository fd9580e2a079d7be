package org.specshift.detect.describe;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Band;
import org.specshift.detect.Change;
import org.specshift.recording.Recording;
import org.specshift.recording.RecordingView;
import org.specshift.recording.Stretch;
import org.specshift.signal.Line;

/**
 * Says what differs across a place, as a reader of the plot would. Where levels count, a level or trend that moves by
 * more than the noise comes before the spectrum, and a trend is no part of the power.
 */
public final class PlaceDescriber {
    /** Rows on either side: enough to fix a line, and few enough to hold for thousands of series. */
    private static final int MOST_ROWS = 2000;

    /** A line through fewer has no residuals to judge it by. */
    private static final int FEWEST_ROWS = 3;

    /** Of a series' deviation. Anything smaller is the rounding of floats. */
    private static final double PRECISION = 1e-6;

    private final Recording recording;
    private final Stretch before;
    private final Stretch after;
    private final double[][] rows;
    private final Map<Integer, LinePair> byChannel = new TreeMap<>();

    private PlaceDescriber(Recording recording, Stretch wholeBefore, Stretch wholeAfter, List<Integer> channels) {
        this.recording = recording;
        int early = (int) Math.min(MOST_ROWS, wholeBefore.to() - wholeBefore.from());
        int late = (int) Math.min(MOST_ROWS, wholeAfter.to() - wholeAfter.from());
        before = new Stretch(wholeAfter.from() - early, wholeAfter.from());
        after = new Stretch(wholeAfter.from(), wholeAfter.from() + late);
        rows = recording.read(before.from(), early + late);
        if (Math.min(early, late) >= FEWEST_ROWS) {
            channels.forEach(c -> byChannel.put(
                    c,
                    new LinePair(
                            Line.through(early, row -> row, row -> rows[c][row]),
                            early,
                            Line.through(late, row -> early + row, row -> rows[c][early + row]),
                            late,
                            early - 0.5)));
        }
    }

    /** For a place that a reviewer chose, where no detector has said what kind of change it is. */
    public static Change at(Recording recording, Stretch before, Stretch after, @Nullable Band within) {
        if (!recording.domain().seeksLevels() || within != null) {
            return ChangeDescriber.between(recording, before, after, within);
        }
        PlaceDescriber place = new PlaceDescriber(
                recording,
                before,
                after,
                IntStream.range(0, recording.channels().size()).boxed().toList());
        return place.course()
                .orElseGet(() -> place.slopes()
                        ? ChangeDescriber.between(place.withoutLines(), place.before, place.after, null)
                        : ChangeDescriber.between(recording, before, after, null));
    }

    /** For a change of power that a detector found. It stays as it is where its channels keep to one level. */
    public static Change revised(Recording recording, Stretch before, Stretch after, Change power) {
        List<Integer> named = IntStream.range(0, recording.channels().size())
                .filter(c ->
                        power.channels().contains(recording.channels().get(c).name()))
                .boxed()
                .toList();
        PlaceDescriber place = new PlaceDescriber(recording, before, after, named);
        return place.course()
                .orElseGet(() -> place.slopes()
                        ? ChangeDescriber.between(
                                place.withoutLines(),
                                place.before,
                                place.after,
                                null,
                                new Hint.Power(named),
                                new LastSide())
                        : power);
    }

    /** The largest evident change of level or trend. */
    private Optional<Change> course() {
        return byChannel.entrySet().stream()
                .filter(entry -> entry.getValue().isEvident())
                .map(entry -> course(entry.getKey(), entry.getValue()))
                .max(Comparator.comparingDouble(
                        change -> Objects.requireNonNull(change.course()).deviations()));
    }

    private Change course(int channel, LinePair lines) {
        double[] series = rows[channel];
        double spread = Math.sqrt(
                Line.through(series.length, row -> row, row -> series[row]).squares() / series.length);
        return lines.change(recording, channel, lines.plainReading(), spread, PRECISION * spread);
    }

    private boolean slopes() {
        return byChannel.values().stream().anyMatch(LinePair::slopes);
    }

    private Recording withoutLines() {
        return new RecordingView() {
            @Override
            public Recording base() {
                return recording;
            }

            @Override
            public double[][] read(long start, int length) {
                double[][] window = recording.read(start, length);
                byChannel.forEach((c, lines) ->
                        Arrays.setAll(window[c], i -> window[c][i] - lines.at((double) (start + i - before.from()))));
                return window;
            }
        };
    }
}
