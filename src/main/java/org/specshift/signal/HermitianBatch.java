package org.specshift.signal;

import java.util.Arrays;

/**
 * Eigenvalues of many small positive semi-definite matrices, and how much of each eigenvector lies in its first entry.
 * Householder reflections leave that entry alone, so no vector need be formed. Every array ends in the matrix's index,
 * which makes each step one long loop. One instance serves one thread.
 */
final class HermitianBatch {
    /** {@code [row][column][matrix]}, on and below the diagonal. Solving overwrites them. */
    final double[][][] re;

    final double[][][] im;
    final double[] traces;
    private final int size;
    private final TridiagonalBatch reduced;
    /** The reflection is I - u u*, and p is what it makes of the matrix: A - u p* - p u*. */
    private final double[][] uRe;

    private final double[][] uIm;
    private final double[][] pRe;
    private final double[][] pIm;
    private final double[] work;

    HermitianBatch(int size, int count) {
        this.size = size;
        re = new double[size][][];
        im = new double[size][][];
        for (int row = 0; row < size; row++) {
            re[row] = new double[row + 1][count];
            im[row] = new double[row + 1][count];
        }
        traces = new double[count];
        reduced = new TridiagonalBatch(size, count);
        uRe = new double[size][count];
        uIm = new double[size][count];
        pRe = new double[size][count];
        pIm = new double[size][count];
        work = new double[count];
    }

    void solve() {
        scaleToUnitTrace();
        for (int column = 0; column < size - 1; column++) {
            Arrays.fill(work, 0);
            for (int row = column + 1; row < size; row++) {
                Vectors.addProducts(work, 1, re[row][column], re[row][column], 1, im[row][column], im[row][column]);
            }
            roots(work, reduced.beside[column]);
            if (column < size - 2) {
                reflect(column);
            }
        }
        for (int row = 0; row < size; row++) {
            System.arraycopy(re[row][row], 0, reduced.diagonal[row], 0, work.length);
        }
        reduced.solve();
    }

    /** Eigenvalues count from the largest, at 0. One that is only rounding error is zero. */
    double value(int index, int matrix) {
        double share = reduced.diagonal[index][matrix];
        return share > PrincipalAxes.NEGLIGIBLE * reduced.diagonal[0][matrix] ? share * traces[matrix] : 0;
    }

    /** The squared size of a unit eigenvector's first entry. */
    double firstWeight(int index, int matrix) {
        return reduced.first[index][matrix] * reduced.first[index][matrix];
    }

    private void scaleToUnitTrace() {
        Arrays.fill(traces, 0);
        for (int row = 0; row < size; row++) {
            Vectors.addScaled(traces, 1, re[row][row]);
        }
        reciprocals(traces, work);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                Vectors.multiply(re[row][column], work);
                Vectors.multiply(im[row][column], work);
            }
        }
    }

    /** Clears a column below its first sub-diagonal entry. */
    private void reflect(int column) {
        int from = column + 1;
        shiftHeads(re[from][column], im[from][column], reduced.beside[column], work);
        for (int i = from; i < size; i++) {
            System.arraycopy(re[i][column], 0, uRe[i], 0, work.length);
            System.arraycopy(im[i][column], 0, uIm[i], 0, work.length);
            Vectors.multiply(uRe[i], work);
            Vectors.multiply(uIm[i], work);
        }
        Arrays.fill(work, 0);
        for (int i = from; i < size; i++) {
            multiplyRow(i, from);
            Vectors.addProducts(work, 0.5, uRe[i], pRe[i], 0.5, uIm[i], pIm[i]);
        }
        for (int i = from; i < size; i++) {
            Vectors.addProducts(pRe[i], -1, work, uRe[i], 0, work, work);
            Vectors.addProducts(pIm[i], -1, work, uIm[i], 0, work, work);
            for (int j = from; j <= i; j++) {
                Vectors.addProducts(re[i][j], -1, uRe[i], pRe[j], -1, uIm[i], pIm[j]);
                Vectors.addProducts(re[i][j], -1, pRe[i], uRe[j], -1, pIm[i], uIm[j]);
                if (j < i) {
                    Vectors.addProducts(im[i][j], -1, uIm[i], pRe[j], 1, uRe[i], pIm[j]);
                    Vectors.addProducts(im[i][j], -1, pIm[i], uRe[j], 1, pRe[i], uIm[j]);
                }
            }
        }
    }

    /** Sets an entry of p to that of A u. */
    private void multiplyRow(int i, int from) {
        Arrays.fill(pRe[i], 0);
        Arrays.fill(pIm[i], 0);
        for (int j = from; j < size; j++) {
            double[] entryRe = re[Math.max(i, j)][Math.min(i, j)];
            double[] entryIm = im[Math.max(i, j)][Math.min(i, j)];
            int sign = Integer.signum(i - j);
            Vectors.addProducts(pRe[i], 1, entryRe, uRe[j], -sign, entryIm, uIm[j]);
            Vectors.addProducts(pIm[i], 1, entryRe, uIm[j], sign, entryIm, uRe[j]);
        }
    }

    /** Lengthens each column's head by the column's norm, and writes the factor that then makes u* u = 2. */
    private static void shiftHeads(double[] re, double[] im, double[] norms, double[] factors) {
        for (int m = 0; m < re.length; m++) {
            double head = Math.sqrt(re[m] * re[m] + im[m] * im[m]);
            double stretch = head > 1e-100 ? 1 + norms[m] / head : 0;
            re[m] = head > 1e-100 ? re[m] * stretch : norms[m];
            im[m] *= stretch;
            factors[m] = norms[m] < 1e-30 ? 0 : 1 / Math.sqrt(norms[m] * (norms[m] + head));
        }
    }

    private static void roots(double[] squares, double[] roots) {
        for (int m = 0; m < roots.length; m++) {
            roots[m] = Math.sqrt(squares[m]);
        }
    }

    private static void reciprocals(double[] values, double[] reciprocals) {
        for (int m = 0; m < values.length; m++) {
            reciprocals[m] = values[m] > Double.MIN_NORMAL ? 1 / values[m] : 0;
        }
    }
}
