package org.specshift.signal;

import java.util.Arrays;

/**
 * Eigenvalues of many small symmetric tridiagonal matrices, with the first entry of each eigenvector, by implicit QL.
 * Every array is {@code [row][matrix]}. A step is taken in all matrices before the next step, so that the processor
 * overlaps their square roots and divisions. Entries must be about 1 or less. One instance serves one thread.
 */
final class TridiagonalBatch {
    private static final double ROUNDING = 1e-16;
    /** Two or three sweeps suffice; the bound only stops non-finite input from looping. */
    private static final int MOST_SWEEPS = 60;

    /** The diagonal, and once solved the eigenvalues, greatest first. */
    final double[][] diagonal;
    /** The entries beside the diagonal; the last row stays zero. */
    final double[][] beside;

    final double[][] first;
    private final int size;
    /** The matrices whose top eigenvalue has not come apart yet; the arrays below go by place in this list. */
    private final int[] open;

    private final int[] bottoms;
    private final double[] leads;
    private final double[] sines;
    private final double[] cosines;
    private final double[] carries;

    TridiagonalBatch(int size, int count) {
        this.size = size;
        diagonal = new double[size][count];
        beside = new double[size][count];
        first = new double[size][count];
        open = new int[count];
        bottoms = new int[count];
        leads = new double[count];
        sines = new double[count];
        cosines = new double[count];
        carries = new double[count];
    }

    void solve() {
        for (int row = 0; row < size; row++) {
            Arrays.fill(first[row], row == 0 ? 1 : 0);
        }
        for (int top = 0; top < size - 1; top++) {
            for (int sweep = 0, count = begin(top); count > 0 && sweep < MOST_SWEEPS; sweep++, count = begin(top)) {
                for (int row = size - 2; row >= top; row--) {
                    rotate(row, count);
                }
                end(top, count);
            }
        }
        for (int sorted = 1; sorted < size; sorted++) {
            for (int row = sorted; row > 0; row--) {
                order(diagonal[row - 1], diagonal[row], first[row - 1], first[row]);
            }
        }
    }

    /** Lists the matrices that need another sweep, each with the end of its unreduced part and Wilkinson's shift. */
    private int begin(int top) {
        double[] upper = diagonal[top];
        double[] lower = diagonal[top + 1];
        double[] between = beside[top];
        int count = 0;
        for (int m = 0; m < between.length; m++) {
            if (Math.abs(between[m]) > ROUNDING) {
                int bottom = top + 1;
                while (Math.abs(beside[bottom][m]) > ROUNDING) {
                    bottom++;
                }
                double half = (lower[m] - upper[m]) / 2;
                double square = between[m] * between[m];
                leads[count] = diagonal[bottom][m]
                        - upper[m]
                        + square / (half + Math.copySign(Math.sqrt(half * half + square), half));
                bottoms[count] = bottom;
                open[count++] = m;
            }
        }
        Arrays.fill(sines, 0, count, 1);
        Arrays.fill(cosines, 0, count, 1);
        Arrays.fill(carries, 0, count, 0);
        return count;
    }

    private void rotate(int row, int count) {
        double[] upper = diagonal[row];
        double[] lower = diagonal[row + 1];
        double[] between = beside[row];
        double[] below = beside[row + 1];
        double[] firstUpper = first[row];
        double[] firstLower = first[row + 1];
        for (int i = 0; i < count; i++) {
            if (row < bottoms[i]) {
                int m = open[i];
                double bulge = sines[i] * between[m];
                double kept = cosines[i] * between[m];
                double radius = Math.sqrt(bulge * bulge + leads[i] * leads[i]);
                double inverse = 1 / radius;
                double sin = radius == 0 ? 0 : bulge * inverse;
                double cos = radius == 0 ? 1 : leads[i] * inverse;
                double rest = lower[m] - carries[i];
                double mixed = (upper[m] - rest) * sin + 2 * cos * kept;
                double other = firstLower[m];
                below[m] = radius;
                lower[m] = rest + sin * mixed;
                firstLower[m] = sin * firstUpper[m] + cos * other;
                firstUpper[m] = cos * firstUpper[m] - sin * other;
                carries[i] = sin * mixed;
                leads[i] = cos * mixed - kept;
                sines[i] = sin;
                cosines[i] = cos;
            }
        }
    }

    private void end(int top, int count) {
        for (int i = 0; i < count; i++) {
            diagonal[top][open[i]] -= carries[i];
            beside[top][open[i]] = leads[i];
            beside[bottoms[i]][open[i]] = 0;
        }
    }

    private static void order(double[] upper, double[] lower, double[] firstUpper, double[] firstLower) {
        for (int m = 0; m < upper.length; m++) {
            if (lower[m] > upper[m]) {
                double value = upper[m];
                double entry = firstUpper[m];
                upper[m] = lower[m];
                firstUpper[m] = firstLower[m];
                lower[m] = value;
                firstLower[m] = entry;
            }
        }
    }
}
