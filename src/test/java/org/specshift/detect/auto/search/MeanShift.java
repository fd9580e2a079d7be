package org.specshift.detect.auto.search;

import java.util.Arrays;
import java.util.Random;
import org.specshift.detect.auto.score.SplitScorer;

/** A plain scorer: half the squared CUSUM of one series, summed afresh each time. */
final class MeanShift implements SplitScorer {
    private final double[] series;

    /** Unit normal noise about a mean that goes to and fro between 0 and the step, at the inner bounds. */
    MeanShift(long seed, double step, int... bounds) {
        Random random = new Random(seed);
        series = new double[bounds[bounds.length - 1]];
        for (int i = 0; i + 1 < bounds.length; i++) {
            for (int t = bounds[i]; t < bounds[i + 1]; t++) {
                series[t] = i % 2 * step + random.nextGaussian();
            }
        }
    }

    @Override
    public double evidence(int from, int split, int to) {
        double shift = mean(split, to) - mean(from, split);
        return shift * shift / (1.0 / (split - from) + 1.0 / (to - split)) / 2;
    }

    private double mean(int from, int to) {
        return Arrays.stream(series, from, to).average().orElseThrow();
    }
}
