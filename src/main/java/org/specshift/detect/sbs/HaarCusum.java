package org.specshift.detect.sbs;

import java.util.Arrays;

/** The CUSUM of a Haar wavelet periodogram, divided by the periodogram's mean on the interval. */
final class HaarCusum {
    static final int SCALES = 3;

    private HaarCusum() {}

    /** Running sums of the periodogram at each scale, finest first. Each coefficient is centred on its sample. */
    static double[][] runningSums(double[] series) {
        int n = series.length;
        double[] level = new double[n + 1];
        for (int t = 0; t < n; t++) {
            level[t + 1] = level[t] + series[t];
        }
        double[][] sums = new double[SCALES][n + 1];
        for (int scale = 0; scale < SCALES; scale++) {
            int half = 1 << scale;
            for (int t = 0; t < n; t++) {
                int centre = Math.max(half, Math.min(n - half, t));
                double coefficient = level[centre + half] - 2 * level[centre] + level[centre - half];
                sums[scale][t + 1] = sums[scale][t] + coefficient * coefficient;
            }
        }
        return sums;
    }

    /** How many samples at either end of an interval are not tried, and how far a split's support must reach. */
    static int margin(int length) {
        return (int) Math.sqrt(length);
    }

    /** Entry k weighs a split after k samples of an interval. */
    static double[] weights(int length) {
        double[] weights = new double[length];
        Arrays.setAll(weights, k -> k == 0 ? 0 : Math.sqrt(length / ((double) k * (length - k))));
        return weights;
    }

    /** Writes the statistic for each split of the interval that starts at {@code from}. */
    static void compute(double[] sums, int from, double[] weights, double[] out) {
        double total = sums[from + weights.length] - sums[from];
        double perMean = total > 1e-12 * sums[sums.length - 1] ? weights.length / total : 0;
        for (int k = 0; k < weights.length; k++) {
            out[k] = perMean == 0 ? 0 : weights[k] * Math.abs((sums[from + k] - sums[from]) * perMean - k);
        }
    }
}
