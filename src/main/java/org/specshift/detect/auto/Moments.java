package org.specshift.detect.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.specshift.signal.Vectors;

/** Each feature's sums over rows of residuals, taken in order. NaN counts as zero. */
final class Moments {
    private static final int MOST_SAMPLED = 384;

    final double[] squares;
    /** Of each residual times the one before it. */
    final double[] lagged;
    /** Of the squared sums of the latest few residuals. */
    final double[] spanned;

    final int[] known;
    private final List<double[]> sampled = new ArrayList<>();
    /** The rows within reach, and room for the next. */
    private final double[][] recent;

    private final double[] window;
    private final int step;
    private int row;

    Moments(int width, int rows, int reach) {
        squares = new double[width];
        lagged = new double[width];
        spanned = new double[width];
        known = new int[width];
        recent = new double[reach + 1][width];
        window = new double[width];
        step = (rows - 1) / MOST_SAMPLED + 1;
    }

    void addDifference(float[] before, float[] after) {
        difference(before, after, recent[row % recent.length]);
        add();
    }

    void addResidual(float[] scores, double[] means) {
        subtract(scores, means, recent[row % recent.length]);
        add();
    }

    /** Some of the rows, as a column of unit variance for each feature. */
    double[][] sample() {
        double[][] columns = Vectors.transposed(sampled.toArray(double[][]::new));
        Arrays.stream(columns).forEach(Vectors::standardise);
        return columns;
    }

    private void add() {
        double[] residual = recent[row % recent.length];
        accumulate(residual, recent[(row + recent.length - 1) % recent.length], recent[(row + 1) % recent.length]);
        if (row++ % step == 0) {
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
            spanned[f] += window[f] * window[f];
        }
    }
}
