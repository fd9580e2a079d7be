package org.specshift.detect;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method's result.
 *
 * @param settings as used: the block length and threshold that the method picked are filled in
 * @param points in time order; empty when no change was found
 * @param components null for methods that use none
 * @param search null for methods other than auto
 * @param warnings the method's own; the recording has others
 */
public record Detection(
        Settings settings,
        List<ChangePoint> points,
        Statistic statistic,
        @Nullable Components components,
        @Nullable Search search,
        List<String> warnings) {

    public Detection(
            Settings settings,
            List<ChangePoint> points,
            Statistic statistic,
            @Nullable Components components,
            List<String> warnings) {
        this(settings, points, statistic, components, null, warnings);
    }

    /** The points that no reviewer rejected. */
    public List<ChangePoint> standing() {
        return points.stream().filter(point -> !point.isRejected()).toList();
    }

    /**
     * What auto chose to search, and what other thresholds would find.
     *
     * @param levels for each possible point, the smallest false-alarm level that finds it, ascending
     */
    public record Search(List<Band> bands, int components, double[] levels) {
        public int pointsAt(double alpha) {
            return (int) Arrays.stream(levels).filter(level -> level <= alpha).count();
        }
    }
}
