package org.specshift.detect.auto.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.signal.Vectors;

/** Each feature's sums over frames of residuals, taken in order. NaN counts as zero. */
final class Moments {
    final double[] squares;
    /** Of each residual times the one before it. */
    final double[] lagged;
    /** Of the squared sums of overlapping batches of residuals. */
    final double[] batched;

    final int[] known;
    private final List<double[]> sampled = new ArrayList<>();
    /** The frames of the latest batch, and room for the next. */
    private final double[][] recent;

    private final double[] window;
    private final int step;
    private int frame;

    Moments(int width, int frames, int batch, Tuning tuning) {
        squares = new double[width];
        lagged = new double[width];
        batched = new double[width];
        known = new int[width];
        recent = new double[batch + 1][width];
        window = new double[width];
        step = (frames - 1) / tuning.whole(Constant.NULL_LAW_FRAMES) + 1;
    }

    /** Of the residuals about the means of the segments between the bounds. */
    static Moments aboutMeans(float[][] scores, RunningSums sums, int[] bounds, int batch, Tuning tuning) {
        Moments moments = new Moments(scores[0].length, scores.length, batch, tuning);
        for (int segment = 0; segment + 1 < bounds.length; segment++) {
            double[] means = sums.means(bounds[segment], bounds[segment + 1]);
            for (int frame = bounds[segment]; frame < bounds[segment + 1]; frame++) {
                moments.addResidual(scores[frame], means);
            }
        }
        return moments;
    }

    int frames() {
        return frame;
    }

    int batch() {
        return recent.length - 1;
    }

    void addDifference(float[] before, float[] after) {
        difference(before, after, recent[frame % recent.length]);
        add();
    }

    private void addResidual(float[] scores, double[] means) {
        subtract(scores, means, recent[frame % recent.length]);
        add();
    }

    /** Some of the frames, as a column of unit variance for each feature. */
    double[][] sample() {
        double[][] columns = Vectors.transposed(sampled.toArray(double[][]::new));
        Arrays.stream(columns).forEach(Vectors::standardise);
        return columns;
    }

    private void add() {
        double[] residual = recent[frame % recent.length];
        accumulate(residual, recent[(frame + recent.length - 1) % recent.length], recent[(frame + 1) % recent.length]);
        if (frame++ % step == 0) {
            sampled.add(residual.clone());
        }
    }

    private static void difference(float[] before, float[] after, double[] residual) {
        for (int f = 0; f < residual.length; f++) {
            residual[f] = (after[f] - before[f]) * Math.sqrt(0.5);
        }
    }

    private static void subtract(float[] scores, double[] means, double[] residual) {
        for (int f = 0; f < residual.length; f++) {
            residual[f] = scores[f] - means[f];
        }
    }

    private void accumulate(double[] residual, double[] previous, double[] leaving) {
        for (int f = 0; f < residual.length; f++) {
            if (Double.isNaN(residual[f])) {
                residual[f] = 0;
            } else {
                known[f]++;
            }
            window[f] += residual[f] - leaving[f];
            squares[f] += residual[f] * residual[f];
            lagged[f] += residual[f] * previous[f];
            batched[f] += window[f] * window[f];
        }
    }
}
