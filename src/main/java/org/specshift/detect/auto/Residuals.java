package org.specshift.detect.auto;

import java.util.Arrays;
import org.specshift.signal.Robust;
import org.specshift.signal.Vectors;

/**
 * How the features vary within segments.
 *
 * @param weights what brings each feature's CUSUM to unit variance, with memory allowed for; zero for a constant one
 * @param memory the mean lag-1 correlation of the channels' band powers
 * @param sample some rows of residuals, as a column of unit variance for each feature
 */
record Residuals(double[] weights, double[][] sample, double memory) {

    private static final int LEAST_REACH = 4;
    private static final int MOST_REACH = 16;
    private static final double REACH_SECONDS = 4;
    private static final double LARGE_STEP = 1.5;

    private static final double MOST_MEMORY = 0.9;
    /** Normal scores have unit variance, so a feature with less than this left is constant within segments. */
    private static final double LEAST_VARIANCE = 1e-3;

    /** From differences of neighbouring rows, without the large ones, which may be changes. This knows nothing of memory. */
    static Residuals ofDifferences(Features features) {
        float[][] scores = features.scores;
        Moments moments = new Moments(features.width(), features.rows() - 1, LEAST_REACH);
        double[] steps = new double[scores.length - 1];
        int powers = features.start(Features.Family.COUPLING, 0);
        for (int row = 1; row < scores.length; row++) {
            steps[row - 1] = squaredStep(scores[row - 1], scores[row], powers);
        }
        double limit = LARGE_STEP * Robust.median(steps);
        for (int row = 1; row < scores.length; row++) {
            if (steps[row - 1] <= limit) {
                moments.addDifference(scores[row - 1], scores[row]);
            }
        }
        double[] weights = new double[features.width()];
        Arrays.setAll(weights, f -> weight(moments.squares[f] / moments.known[f], 1));
        return new Residuals(weights, moments.sample(), 0);
    }

    /** About the means of the segments between the bounds. */
    static Residuals about(Features features, RunningSums sums, int[] bounds) {
        int reach = reach(features);
        Moments moments = new Moments(features.width(), features.rows(), reach);
        for (int segment = 0; segment + 1 < bounds.length; segment++) {
            double[] means = sums.means(bounds[segment], bounds[segment + 1]);
            for (int row = bounds[segment]; row < bounds[segment + 1]; row++) {
                moments.addResidual(features.scores[row], means);
            }
        }
        // Fitting each segment's mean takes this share of the rows' freedom, and lowers their lag-1 correlation by as
        // much.
        double fitted = (bounds.length - 1.0) / features.rows();
        double[] next = new double[features.width()];
        // And it leaves this share of the variance of a sum of so many rows.
        double overlap = reach * fitted;
        double left = overlap < 1 ? 1 - overlap + overlap * overlap / 3 : 1 / (3 * overlap);
        double[] span = new double[features.width()];
        Arrays.setAll(next, f -> moments.lagged[f] / moments.squares[f] + fitted);
        Arrays.setAll(span, f -> Math.log(moments.spanned[f] / reach / moments.squares[f] * (1 - fitted) / left));
        for (Features.Family family : Features.Family.values()) {
            for (int band = 0; band < features.bands.size(); band++) {
                int from = features.start(family, band);
                int to = features.start(family, band + 1);
                shrink(next, from, to, 1.0 / features.rows());
                shrink(span, from, to, 0.9 * reach / features.rows());
            }
        }
        shrink(next, features.quietStart(), features.width(), 1.0 / features.rows());
        shrink(span, features.quietStart(), features.width(), 0.9 * reach / features.rows());
        double[] weights = new double[features.width()];
        Arrays.setAll(weights, f -> {
            double memory = Math.max(0, Math.min(MOST_MEMORY, next[f]));
            double freedom = moments.known[f] * (1 - fitted);
            // The reciprocal of an estimated variance is too large on average, by this factor.
            double inflation = freedom / Math.max(1e-9, freedom - 2);
            return weight(
                    moments.squares[f] / freedom, inflation * Math.max((1 + memory) / (1 - memory), Math.exp(span[f])));
        });
        return new Residuals(
                weights,
                moments.sample(),
                Arrays.stream(next, 0, features.start(Features.Family.COUPLING, 0))
                        .average()
                        .orElseThrow());
    }

    /** Over how many rows slow swings are measured: some seconds, in which bursts of EEG come and go. */
    private static int reach(Features features) {
        double rows = REACH_SECONDS * features.spectra.blocksPerSecond();
        return (int) Math.max(LEAST_REACH, Math.min(Math.min(MOST_REACH, features.rows() / 16), Math.round(rows)));
    }

    private static double weight(double variance, double inflation) {
        double weight = 1 / Math.sqrt(Math.max(variance, LEAST_VARIANCE) * inflation);
        return variance > 0 && weight > 0 ? weight : 0;
    }

    /** Pulls like features' estimates to their mean, as far as sampling noise explains their scatter. */
    private static void shrink(double[] values, int from, int to, double noise) {
        double[] known =
                Arrays.stream(values, from, to).filter(Double::isFinite).toArray();
        double mean = Vectors.sum(known) / Math.max(1, known.length);
        double scatter = Vectors.dot(known, known) - known.length * mean * mean;
        double kept = known.length < 4 ? 1 : Math.max(0, 1 - (known.length - 1) * noise / Math.max(noise, scatter));
        for (int f = from; f < to; f++) {
            values[f] = Double.isFinite(values[f]) ? mean + kept * (values[f] - mean) : mean;
        }
    }

    private static double squaredStep(float[] before, float[] after, int width) {
        double sum = 0;
        for (int f = 0; f < width; f++) {
            double step = after[f] - before[f];
            sum += Double.isNaN(step) ? 0 : step * step;
        }
        return sum;
    }
}
