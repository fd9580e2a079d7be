package org.specshift.detect.level;

import java.util.Arrays;
import org.specshift.signal.Robust;
import org.specshift.signal.Vectors;

/** Tests whether a stretch could be a random walk whose steps keep one size and one drift. */
final class SteadyWalk {
    /** The drift of the steps and their size, each up or down. */
    static final int TESTS = 4;

    /** The ends of a run of steps are tried at about so many places. */
    private static final int PLACES = 64;

    /** A run holds this share of the steps or more, and leaves as many. */
    private static final double SHORTEST_RUN = 0.05;

    /** The most correlation of neighbours that is allowed for. A strong change raises it, and must not hide behind it. */
    private static final double LONGEST_MEMORY = 0.75;

    private SteadyWalk() {}

    /** −ln of the chance that such a walk fails one given test as clearly as this stretch fails its worst. */
    static double evidenceAgainst(Series series, int from, int to) {
        double[] steps = new double[to - from - 1];
        // Steps that differ only by rounding must share a rank.
        Arrays.setAll(steps, i -> Math.rint((series.values[from + i + 1] - series.values[from + i]) / series.rounding));
        double usual = Robust.medianInPlace(steps.clone());
        double[] sizes =
                Arrays.stream(steps).map(step -> Math.abs(step - usual)).toArray();
        return Math.max(ofRuns(steps), ofRuns(sizes));
    }

    /** Wilcoxon's test of the run that differs most from the rest. Ranks make fat tails harmless. */
    private static double ofRuns(double[] values) {
        double[] ranks = ranks(values);
        int count = ranks.length;
        double[] sums = new double[count + 1];
        for (int i = 0; i < count; i++) {
            sums[i + 1] = sums[i] + ranks[i];
        }
        int stride = Math.max(1, count / PLACES);
        int shortest = (int) Math.ceil(SHORTEST_RUN * count);
        double most = 0;
        for (int from = 0; from < count; from += stride) {
            for (int to = from + shortest; to <= count && to - from <= count - shortest; to += stride) {
                double run = to - from;
                most = Math.max(most, Math.pow(sums[to] - sums[from], 2) / (run * (1 - run / count)));
            }
        }
        // What neighbours share beyond the run's own difference makes every run vary more.
        double memory = Math.max(
                0, Math.min(LONGEST_MEMORY, (Vectors.dot(ranks, 0, ranks, 1, count - 1) - most) / (count - most)));
        double square = most * (1 - memory) / (1 + memory);
        // The tail of the greatest of all runs (Siegmund 1988), which holds from about two deviations up.
        return square < 4
                ? 0
                : square / 2 - Math.log(Math.pow(square, 1.5) / Math.sqrt(2 * Math.PI) / (4 * SHORTEST_RUN));
    }

    /** Brought to a mean of 0 and a variance of 1. Equal values share a rank. */
    private static double[] ranks(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        // The search finds equal values at the same index.
        double[] ranks = Arrays.stream(values)
                .map(value -> Arrays.binarySearch(sorted, value))
                .toArray();
        Vectors.shift(ranks, -Vectors.sum(ranks) / ranks.length);
        Vectors.scale(ranks, 1 / (Math.sqrt(Vectors.dot(ranks, ranks) / ranks.length) + Double.MIN_NORMAL));
        return ranks;
    }
}
