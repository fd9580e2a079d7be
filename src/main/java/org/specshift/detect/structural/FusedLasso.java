package org.specshift.detect.structural;

import java.util.ArrayDeque;
import java.util.Deque;

/** Least squares for coefficients that may change from block to block, with an L1 penalty on the changes. */
final class FusedLasso {
    private static final int MOST_SWEEPS = 200;
    private static final double SETTLED = 1e-5;

    private FusedLasso() {}

    /** One response's coefficients as {@code [regressor][block]}, by descent over one regressor's whole path at a time. */
    static double[][] fit(VarDesign design, int response, double penalty) {
        int blocks = design.blocks();
        int size = design.regressors();
        double[][] paths = new double[size][blocks];
        double[] weights = new double[blocks];
        double[] pulls = new double[blocks];
        double moved = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && moved > SETTLED; sweep++) {
            moved = 0;
            for (int j = 0; j < size; j++) {
                for (int b = 0; b < blocks; b++) {
                    double[] products = design.blockProducts(b)[j];
                    weights[b] = products[j] + VarDesign.RIDGE;
                    pulls[b] = products[size + response];
                    for (int other = 0; other < size; other++) {
                        pulls[b] -= other == j ? 0 : products[other] * paths[other][b];
                    }
                }
                double[] path = denoise(weights, pulls, penalty);
                for (int b = 0; b < blocks; b++) {
                    moved = Math.max(moved, Math.abs(path[b] - paths[j][b]));
                }
                paths[j] = path;
            }
        }
        return paths;
    }

    /**
     * Minimises the sum of weight * x² / 2 - pull * x, plus the penalty times x's total variation, exactly. The
     * derivative of the best cost so far is piecewise linear; each step clips it to ±penalty and notes where.
     */
    static double[] denoise(double[] weights, double[] pulls, double penalty) {
        int n = weights.length;
        double[] lows = new double[n];
        double[] highs = new double[n];
        Deque<Knot> knots = new ArrayDeque<>();
        for (int k = 0; k < n; k++) {
            double outside = k == 0 ? 0 : penalty;
            double level = k == n - 1 ? 0 : penalty;
            double slope = weights[k];
            double offset = -pulls[k] - outside;
            while (!knots.isEmpty() && slope * knots.getFirst().at + offset < -level) {
                slope += knots.getFirst().slope;
                offset += knots.removeFirst().offset;
            }
            lows[k] = (-level - offset) / slope;
            Knot low = new Knot(lows[k], slope, offset + level);
            slope = weights[k];
            offset = -pulls[k] + outside;
            while (!knots.isEmpty() && slope * knots.getLast().at + offset > level) {
                slope -= knots.getLast().slope;
                offset -= knots.removeLast().offset;
            }
            highs[k] = (level - offset) / slope;
            knots.addFirst(low);
            knots.addLast(new Knot(highs[k], -slope, level - offset));
        }
        double[] x = lows.clone();
        for (int k = n - 2; k >= 0; k--) {
            x[k] = Math.max(lows[k], Math.min(highs[k], x[k + 1]));
        }
        return x;
    }

    /** What the derivative's slope and offset gain on passing a place from the left. */
    private record Knot(double at, double slope, double offset) {}
}
