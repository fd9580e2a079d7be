package org.specshift.detect.sbs;

import java.util.Arrays;
import java.util.Random;
import org.specshift.signal.Vectors;

/** Thresholds from seeded simulations of an AR model fitted to a series. */
final class NullThresholds {
    private static final int RUNS = 100;
    private static final int LONGEST = 2000;
    private static final int BURN_IN = 200;
    private static final int MOST_LAGS = 4;
    private static final double EULER = 0.5772156649;

    // Every series meets the same shocks, so no threshold depends on the order of the channels.
    private final double[][] shocks;
    private final double[] weights;
    private final double tail;

    /** A threshold is passed by chance with probability {@code tail}. */
    NullThresholds(int length, double tail) {
        Random random = new Random(0);
        weights = HaarCusum.weights(Math.min(LONGEST, length));
        shocks = new double[RUNS][BURN_IN + weights.length];
        for (double[] run : shocks) {
            Arrays.setAll(run, unused -> random.nextGaussian());
        }
        this.tail = tail;
    }

    /** One for each scale. The quantile lies beyond the runs, so it is read off a Gumbel law with their moments. */
    double[] of(double[] series) {
        double[] model = yuleWalker(series);
        double[][] maxima = new double[HaarCusum.SCALES][RUNS];
        double[] cusum = new double[weights.length];
        int margin = HaarCusum.margin(cusum.length);
        for (int run = 0; run < RUNS; run++) {
            double[] path = shocks[run].clone();
            for (int t = model.length; t < path.length; t++) {
                for (int lag = 1; lag <= model.length; lag++) {
                    path[t] += model[lag - 1] * path[t - lag];
                }
            }
            double[][] sums = HaarCusum.runningSums(Arrays.copyOfRange(path, BURN_IN, path.length));
            for (int scale = 0; scale < sums.length; scale++) {
                HaarCusum.compute(sums[scale], 0, weights, cusum);
                double most = 0;
                for (int k = margin; k <= cusum.length - margin; k++) {
                    most = cusum[k] > most ? cusum[k] : most;
                }
                maxima[scale][run] = most;
            }
        }
        return Arrays.stream(maxima).mapToDouble(this::quantile).toArray();
    }

    private double quantile(double[] maxima) {
        double mean = Vectors.sum(maxima) / RUNS;
        double spread = Math.sqrt(6 * (Vectors.dot(maxima, maxima) / RUNS - mean * mean)) / Math.PI;
        return mean - spread * (EULER + Math.log(-Math.log1p(-tail)));
    }

    /** Levinson's recursion, keeping the order with the least BIC. */
    private static double[] yuleWalker(double[] series) {
        int n = series.length;
        double[] covariance = new double[MOST_LAGS + 1];
        Arrays.setAll(covariance, lag -> Vectors.dot(series, 0, series, lag, n - lag));
        double[] model = {};
        double[] best = model;
        double error = covariance[0];
        double leastBic = n * Math.log(error);
        for (int order = 1; order <= MOST_LAGS; order++) {
            double unexplained = covariance[order];
            for (int lag = 1; lag < order; lag++) {
                unexplained -= model[lag - 1] * covariance[order - lag];
            }
            double reflection = unexplained / error;
            double[] shorter = model;
            model = new double[order];
            Arrays.setAll(
                    model,
                    i -> i == shorter.length ? reflection : shorter[i] - reflection * shorter[shorter.length - 1 - i]);
            error *= 1 - reflection * reflection;
            double bic = n * Math.log(error) + order * Math.log(n);
            if (bic < leastBic) {
                leastBic = bic;
                best = model;
            }
        }
        return best;
    }
}
