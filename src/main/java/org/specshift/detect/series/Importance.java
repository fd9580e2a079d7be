package org.specshift.detect.series;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Change;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.story.Narrator;

/** How much a point matters, from its own description and the room between its neighbours. */
final class Importance {
    // Each of these is just main in the middle of a series with no other change.

    /** Half as much power again. */
    private static final double DECIBELS = 2;

    /** Cohen's small effect. */
    private static final double DEVIATIONS = 0.2;

    /** Of coherence or correlation. */
    private static final double COUPLING = 0.1;

    /** Of a rhythm's frequency: about a tenth. */
    private static final double OCTAVES = 0.125;

    /** A point counts in full from this false-alarm level down. */
    private static final double SURE = 0.01;

    /** Beside a change this many times its weight, a point is a detail. */
    private static final double DWARFED = 5;

    /** Among this many points or more, change is the rule, and a main point needs three times the weight of the last of them. */
    private static final int CROWD = 15;

    private Importance() {}

    /** Takes points in time order. */
    static List<Narrator.Weighed> of(List<ChangePoint> points, long samples) {
        double[] weights = new double[points.size()];
        Arrays.setAll(weights, i -> {
            double before = (double)
                    (points.get(i).sample() - (i == 0 ? 0 : points.get(i - 1).sample()));
            double after = (double)
                    ((i == weights.length - 1 ? samples : points.get(i + 1).sample())
                            - points.get(i).sample());
            // As in a two-sample test; 1 for two halves.
            double duration = Math.sqrt(4 * before * after / (before + after) / (double) samples);
            return size(detail(points.get(i)).change()) * duration;
        });
        double[] order = Arrays.stream(weights).sorted().toArray();
        double unit = Math.max(
                1,
                Math.max(
                        order.length == 0 ? 0 : order[order.length - 1] / DWARFED,
                        order.length < CROWD ? 0 : 3 * order[order.length - CROWD]));
        return IntStream.range(0, weights.length)
                .mapToObj(i -> new Narrator.Weighed(
                        points.get(i), Math.log1p(sureness(points.get(i)) * weights[i] / unit) / Math.log(2), null))
                .toList();
    }

    private static double sureness(ChangePoint point) {
        return Math.min(1, Math.log(detail(point).level()) / Math.log(SURE));
    }

    private static ChangePoint.Detail detail(ChangePoint point) {
        return Objects.requireNonNull(point.detail());
    }

    private static double size(Change change) {
        Change.Course course = change.course();
        if (course != null) {
            return course.deviations() / DEVIATIONS;
        }
        Change.Shift centre = change.centre();
        return DoubleStream.of(
                        Math.abs(change.decibels()) / DECIBELS,
                        distance(change.coherence()) / COUPLING,
                        distance(change.correlation()) / COUPLING,
                        centre == null
                                ? 0
                                : Math.abs(Math.log(centre.after() / centre.before())) / Math.log(2) / OCTAVES)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static double distance(Change.@Nullable Shift shift) {
        return shift == null ? 0 : Math.abs(shift.after() - shift.before());
    }
}
