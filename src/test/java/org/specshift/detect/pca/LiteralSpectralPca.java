package org.specshift.detect.pca;

import java.util.stream.IntStream;
import org.specshift.signal.SymmetricEigen;
import org.specshift.signal.Vectors;

/** The test oracle: a plain DFT, and a p x p eigenproblem at every bin, as the real matrix [[A, -B], [B, A]]. */
final class LiteralSpectralPca {
    private final int length;
    private final int span;
    private final double[] re;
    private final double[] im;

    LiteralSpectralPca(double[][] data, int from, int length, int span, int component, double[] axis) {
        this.length = length;
        this.span = span;
        int p = data.length;
        double[][] d = new double[length][2 * p];
        for (int j = 1; j < length; j++) {
            for (int c = 0; c < p; c++) {
                for (int t = 0; t < length; t++) {
                    d[j][c] += data[c][from + t] * Math.cos(angle(j, t)) / Math.sqrt(length);
                    d[j][p + c] -= data[c][from + t] * Math.sin(angle(j, t)) / Math.sqrt(length);
                }
            }
        }
        re = new double[length];
        im = new double[length];
        for (int j = 1; j < length; j++) {
            double[][] matrix = new double[2 * p][2 * p];
            for (int near = j - span / 2; near <= j + span / 2; near++) {
                double[] x = d[Math.floorMod(near, length)];
                for (int row = 0; row < 2 * p; row++) {
                    Vectors.addScaled(matrix[row], x[row], x);
                    Vectors.addScaled(matrix[row], timesI(x)[row], timesI(x));
                }
            }
            double[] v = SymmetricEigen.of(matrix).vectors()[2 * component];
            double phase = Math.atan2(Vectors.dot(v, p, axis, 0, p), Vectors.dot(v, 0, axis, 0, p));
            double[] turned =
                    Vectors.combine(new double[] {Math.cos(phase), -Math.sin(phase)}, new double[][] {v, timesI(v)});
            re[j] = Vectors.dot(turned, d[j]);
            im[j] = Vectors.dot(timesI(turned), d[j]);
        }
    }

    double smoothedPower(int bin) {
        return IntStream.rangeClosed(bin - span / 2, bin + span / 2)
                        .map(j -> Math.floorMod(j, length))
                        .mapToDouble(j -> re[j] * re[j] + im[j] * im[j])
                        .sum()
                / span;
    }

    double[] series() {
        return IntStream.range(0, length)
                .mapToDouble(t -> IntStream.range(0, length)
                                .mapToDouble(j -> re[j] * Math.cos(angle(j, t)) - im[j] * Math.sin(angle(j, t)))
                                .sum()
                        / Math.sqrt(length))
                .toArray();
    }

    private double angle(int bin, int time) {
        return 2 * Math.PI * bin * time / length;
    }

    private static double[] timesI(double[] x) {
        int p = x.length / 2;
        return IntStream.range(0, x.length)
                .mapToDouble(i -> i < p ? -x[p + i] : x[i - p])
                .toArray();
    }
}
