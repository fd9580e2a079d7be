package org.specshift.detect.level;

import java.util.Arrays;
import java.util.List;
import org.specshift.signal.Robust;
import org.specshift.signal.Vectors;

/** Tests whether a stretch could be a random walk whose steps keep one size and one drift. */
final class SteadyWalk {
    /** The lines, the drift of the steps, and their size. */
    static final int TESTS = 3;

    /** Enough for a rise, a fall and a recovery after a calm. */
    private static final int BREAKS = 3;

    /** The mean and the deviation of {@link #ofLines}' gain in simulated random walks. It is nearly normal. */
    private static final double USUAL_GAIN = 1.85;

    private static final double GAIN_DEVIATION = 0.56;

    /** The parts of those walks held this share of the values or more, and so many values. */
    private static final double SHORTEST_SHARE = 0.08;

    private static final int SHORTEST_PART = 8;

    /** Of the whole variance. It keeps a part that stands still from being infinitely calm. */
    private static final double CALMEST = 1e-4;

    /** The ends of a run of steps are tried at about so many places. */
    private static final int PLACES = 64;

    /** A run holds this share of the steps or more, and leaves as many. */
    private static final double SHORTEST_RUN = 0.05;

    private SteadyWalk() {}

    /** −ln of the chance that such a walk fails one given test as clearly as this stretch fails its worst. */
    static double evidenceAgainst(LineFits fits) {
        double[] steps = new double[fits.length() - 1];
        Arrays.setAll(steps, i -> fits.residuals[i + 1] - fits.residuals[i]);
        double usual = Robust.medianInPlace(steps.clone());
        double[] sizes = Arrays.stream(steps).map(step -> Math.abs(step - usual)).toArray();
        return Math.max(ofLines(fits), Math.max(ofRuns(steps), ofRuns(sizes)));
    }

    /** The gain for each value, in deviance, of a few lines that each have their own noise. A walk's has no scale. */
    private static double ofLines(LineFits fits) {
        int length = fits.length();
        double floor = CALMEST * fits.squares(0, length) / length;
        List<LineFits.Division> divisions = fits.divisions(
                BREAKS,
                Math.max(SHORTEST_PART, (int) (SHORTEST_SHARE * length)),
                (from, to) -> (to - from) * Math.log(fits.squares(from, to) / (to - from) + floor));
        double excess = ((divisions.get(0).cost() - divisions.get(BREAKS).cost()) / length - USUAL_GAIN) / GAIN_DEVIATION;
        // The normal tail, by Birnbaum's (1942) bound on Mills' ratio.
        return excess <= 0 ? 0 : -logDensity(excess) - Math.log((Math.sqrt(4 + excess * excess) - excess) / 2);
    }

    /** Wilcoxon's test of the run that differs most from the rest. Ranks make fat tails harmless. */
    private static double ofRuns(double[] values) {
        double[] sums = rankSums(values);
        int count = values.length;
        int stride = Math.max(1, count / PLACES);
        int shortest = (int) Math.ceil(SHORTEST_RUN * count);
        double most = 0;
        for (int from = 0; from < count; from += stride) {
            for (int to = from + shortest; to <= count && to - from <= count - shortest; to += stride) {
                double run = to - from;
                most = Math.max(most, Math.abs(sums[to] - sums[from]) / Math.sqrt(run * (1 - run / count)));
            }
        }
        // The tail of the greatest of all runs (Siegmund 1988), which holds from about 2 up.
        return most < 2 ? 0 : -logDensity(most) - Math.log(Math.pow(most, 3) / (4 * SHORTEST_RUN));
    }

    /** Running sums of the ranks, brought to a mean of 0 and a variance of 1. Equal values share a rank. */
    private static double[] rankSums(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        // The search finds equal values at the same index.
        double[] ranks = Arrays.stream(values).map(value -> Arrays.binarySearch(sorted, value)).toArray();
        Vectors.shift(ranks, -Vectors.sum(ranks) / ranks.length);
        double deviation = Math.sqrt(Vectors.dot(ranks, ranks) / ranks.length) + Double.MIN_NORMAL;
        double[] sums = new double[ranks.length + 1];
        for (int i = 0; i < ranks.length; i++) {
            sums[i + 1] = sums[i] + ranks[i] / deviation;
        }
        return sums;
    }

    private static double logDensity(double deviations) {
        return -(deviations * deviations + Math.log(2 * Math.PI)) / 2;
    }
}
