package org.specshift.detect.auto.score;

import java.util.Arrays;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.signal.Vectors;

/**
 * Each feature's long-run variance within segments, as its variance times a factor. The factor is the larger of two
 * estimates: that of an AR(1), and that of overlapping batch means.
 *
 * @param autocorrelations at lag 1
 */
record LongRunVariance(double[] variances, double[] factors, double[] autocorrelations) {
    /** Takes the moments about so many segments' means, and the edges of the runs of features that are alike. */
    static LongRunVariance of(Moments moments, int segments, int[] pools, Tuning tuning) {
        int frames = moments.frames();
        int batch = moments.batch();
        int width = moments.squares.length;
        // Fitting the means takes this share of the degrees of freedom, and lowers the lag-1 correlation by as much.
        double fitted = segments / (double) frames;
        // And it leaves this share of the variance of a batch's sum.
        double overlap = batch * fitted;
        double left = overlap < 1 ? 1 - overlap + overlap * overlap / 3 : 1 / (3 * overlap);
        double[] autocorrelations = new double[width];
        double[] logBatchFactors = new double[width];
        Arrays.setAll(autocorrelations, f -> moments.lagged[f] / moments.squares[f] + fitted);
        Arrays.setAll(
                logBatchFactors, f -> Math.log(moments.batched[f] / batch / moments.squares[f] * (1 - fitted) / left));
        for (int i = 0; i + 1 < pools.length; i++) {
            shrink(autocorrelations, pools[i], pools[i + 1], 1.0 / frames, tuning);
            shrink(logBatchFactors, pools[i], pools[i + 1], tuning.get(Constant.BATCH_NOISE) * batch / frames, tuning);
        }
        double[] variances = new double[width];
        double[] factors = new double[width];
        for (int f = 0; f < width; f++) {
            double r = Math.max(0, Math.min(tuning.get(Constant.MOST_AUTOCORRELATION), autocorrelations[f]));
            double freedom = moments.known[f] * (1 - fitted);
            // The reciprocal of an estimated variance is too large on average, by this factor.
            double inflation = freedom / Math.max(1e-9, freedom - 2);
            variances[f] = moments.squares[f] / freedom;
            factors[f] = inflation * Math.max((1 + r) / (1 - r), Math.exp(logBatchFactors[f]));
        }
        return new LongRunVariance(variances, factors, autocorrelations);
    }

    /**
     * James-Stein shrinkage: pulls like features' estimates to their mean, as far as sampling noise explains their
     * scatter.
     */
    private static void shrink(double[] values, int from, int to, double noise, Tuning tuning) {
        double[] known =
                Arrays.stream(values, from, to).filter(Double::isFinite).toArray();
        double mean = Vectors.sum(known) / Math.max(1, known.length);
        double scatter = Vectors.dot(known, known) - known.length * mean * mean;
        double kept = known.length < tuning.whole(Constant.FEWEST_POOLED)
                ? 1
                : Math.max(0, 1 - (known.length - 1) * noise / Math.max(noise, scatter));
        for (int f = from; f < to; f++) {
            values[f] = Double.isFinite(values[f]) ? mean + kept * (values[f] - mean) : mean;
        }
    }
}
