package org.specshift.detect.auto.score;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specshift.detect.auto.features.Features;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.signal.Robust;

/**
 * How the features vary within segments.
 *
 * @param weights what brings each feature's CUSUM to unit variance, with autocorrelation allowed for; zero for a
 *     constant one
 * @param autocorrelation the mean lag-1 correlation of the channels' band powers
 * @param sample some frames of residuals, as a column of unit variance for each feature
 */
public record Residuals(double[] weights, double[][] sample, double autocorrelation) {
    /**
     * From differences of neighbouring frames, without the large ones, which may be changes. This knows nothing of
     * autocorrelation.
     */
    public static Residuals ofDifferences(Features features) {
        Tuning tuning = features.tuning();
        float[][] scores = features.scores();
        Moments moments =
                new Moments(features.width(), features.frames() - 1, tuning.whole(Constant.SHORTEST_BATCH), tuning);
        double[] steps = new double[scores.length - 1];
        int powers = features.start(Features.Family.COUPLING, 0);
        for (int frame = 1; frame < scores.length; frame++) {
            steps[frame - 1] = squaredStep(scores[frame - 1], scores[frame], powers);
        }
        double limit = tuning.get(Constant.LARGE_STEP) * Robust.median(steps);
        for (int frame = 1; frame < scores.length; frame++) {
            if (steps[frame - 1] <= limit) {
                moments.addDifference(scores[frame - 1], scores[frame]);
            }
        }
        double[] weights = new double[features.width()];
        Arrays.setAll(weights, f -> weight(moments.squares[f] / moments.known[f], 1, tuning));
        return new Residuals(weights, moments.sample(), 0);
    }

    /** About the means of the segments between the bounds. */
    public static Residuals about(Features features, RunningSums sums, int[] bounds) {
        Tuning tuning = features.tuning();
        Moments moments = Moments.aboutMeans(features.scores(), sums, bounds, batch(features), tuning);
        LongRunVariance noise = LongRunVariance.of(moments, bounds.length - 1, pools(features), tuning);
        double[] weights = new double[features.width()];
        Arrays.setAll(weights, f -> weight(noise.variances()[f], noise.factors()[f], tuning));
        return new Residuals(
                weights,
                moments.sample(),
                Arrays.stream(noise.autocorrelations(), 0, features.start(Features.Family.COUPLING, 0))
                        .average()
                        .orElseThrow());
    }

    /** The edges of the runs of like features: each family in each band, and then the decorrelated ones. */
    private static int[] pools(Features features) {
        IntStream starts = Arrays.stream(Features.Family.values())
                .flatMapToInt(family ->
                        IntStream.range(0, features.bands().size()).map(band -> features.start(family, band)));
        return IntStream.concat(starts, IntStream.of(features.decorrelatedStart(), features.width()))
                .toArray();
    }

    private static int batch(Features features) {
        Tuning tuning = features.tuning();
        double frames = tuning.get(Constant.BATCH_SECONDS) * features.spectra().blocksPerSecond();
        return (int) Math.max(
                tuning.whole(Constant.SHORTEST_BATCH),
                Math.min(
                        Math.min(
                                tuning.whole(Constant.LONGEST_BATCH),
                                features.frames() / tuning.whole(Constant.FEWEST_BATCHES)),
                        Math.round(frames)));
    }

    private static double weight(double variance, double inflation, Tuning tuning) {
        double weight = 1 / Math.sqrt(Math.max(variance, tuning.get(Constant.LEAST_VARIANCE)) * inflation);
        return variance > 0 && weight > 0 ? weight : 0;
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
