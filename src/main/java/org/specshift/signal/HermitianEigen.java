package org.specshift.signal;

import java.util.Arrays;

/**
 * Eigenpairs of small Hermitian matrices, by Householder reduction and implicit QL. EJML has no complex
 * eigen-solver, and its real one on the doubled matrix repeats every eigenvalue. One instance serves one thread.
 */
public final class HermitianEigen {
    private final int n;
    private final double[][] vectorRe;
    private final double[][] vectorIm;
    private final double[] diagonal;
    private final double[] beside;
    private final double[] uRe;
    private final double[] uIm;
    private final double[] pRe;
    private final double[] pIm;

    public HermitianEigen(int size) {
        n = size;
        vectorRe = new double[n][n];
        vectorIm = new double[n][n];
        diagonal = new double[n];
        beside = new double[n];
        uRe = new double[n];
        uIm = new double[n];
        pRe = new double[n];
        pIm = new double[n];
    }

    /** Decomposes re + i im, both given in full and both overwritten. */
    public void decompose(double[][] re, double[][] im) {
        double largest = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                largest = Math.max(largest, Math.abs(re[i][j]) + Math.abs(im[i][j]));
            }
            Arrays.fill(vectorRe[i], 0);
            Arrays.fill(vectorIm[i], 0);
            vectorRe[i][i] = 1;
        }
        double scale = largest > Double.MIN_NORMAL ? 1 / largest : 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                re[i][j] *= scale;
                im[i][j] *= scale;
            }
        }
        for (int column = 0; column < n - 2; column++) {
            reflect(re, im, column);
        }
        makeReal(re, im);
        diagonalise();
        sortDescending();
        for (int i = 0; i < n; i++) {
            diagonal[i] *= largest;
        }
    }

    /** Eigenvalues count from the largest, at 0. */
    public double value(int index) {
        return diagonal[index];
    }

    /** The real part of a unit eigenvector, valid until the next decomposition. */
    public double[] re(int index) {
        return vectorRe[index];
    }

    public double[] im(int index) {
        return vectorIm[index];
    }

    /** Clears a column below its first sub-diagonal entry with the reflection I - u u*, where u* u = 2. */
    private void reflect(double[][] re, double[][] im, int column) {
        int from = column + 1;
        double squares = 0;
        for (int i = from; i < n; i++) {
            uRe[i] = re[i][column];
            uIm[i] = im[i][column];
            squares += uRe[i] * uRe[i] + uIm[i] * uIm[i];
        }
        if (squares < 1e-60) {
            return;
        }
        double norm = Math.sqrt(squares);
        double head = Math.sqrt(uRe[from] * uRe[from] + uIm[from] * uIm[from]);
        double shiftRe = head > 1e-100 ? norm * uRe[from] / head : norm;
        double shiftIm = head > 1e-100 ? norm * uIm[from] / head : 0;
        uRe[from] += shiftRe;
        uIm[from] += shiftIm;
        re[from][column] = -shiftRe;
        im[from][column] = -shiftIm;
        double toLength = 1 / Math.sqrt(squares + norm * head);
        for (int i = from; i < n; i++) {
            uRe[i] *= toLength;
            uIm[i] *= toLength;
        }
        reflectRest(re, im, from);
        reflectVectors(from);
    }

    private void reflectRest(double[][] re, double[][] im, int from) {
        double half = 0;
        for (int i = from; i < n; i++) {
            double sumRe = 0;
            double sumIm = 0;
            for (int j = from; j < n; j++) {
                sumRe += re[i][j] * uRe[j] - im[i][j] * uIm[j];
                sumIm += re[i][j] * uIm[j] + im[i][j] * uRe[j];
            }
            pRe[i] = sumRe;
            pIm[i] = sumIm;
            half += (uRe[i] * sumRe + uIm[i] * sumIm) / 2;
        }
        for (int i = from; i < n; i++) {
            pRe[i] -= half * uRe[i];
            pIm[i] -= half * uIm[i];
        }
        for (int i = from; i < n; i++) {
            for (int j = from; j < n; j++) {
                re[i][j] -= uRe[i] * pRe[j] + uIm[i] * pIm[j] + pRe[i] * uRe[j] + pIm[i] * uIm[j];
                im[i][j] -= uIm[i] * pRe[j] - uRe[i] * pIm[j] + pIm[i] * uRe[j] - pRe[i] * uIm[j];
            }
        }
    }

    private void reflectVectors(int from) {
        for (int row = 1; row < n; row++) {
            double sumRe = 0;
            double sumIm = 0;
            for (int j = from; j < n; j++) {
                sumRe += vectorRe[j][row] * uRe[j] - vectorIm[j][row] * uIm[j];
                sumIm += vectorRe[j][row] * uIm[j] + vectorIm[j][row] * uRe[j];
            }
            for (int j = from; j < n; j++) {
                vectorRe[j][row] -= sumRe * uRe[j] + sumIm * uIm[j];
                vectorIm[j][row] -= sumIm * uRe[j] - sumRe * uIm[j];
            }
        }
    }

    /** Turns each basis vector's phase so that the tridiagonal matrix becomes real. */
    private void makeReal(double[][] re, double[][] im) {
        double phaseRe = 1;
        double phaseIm = 0;
        diagonal[0] = re[0][0];
        for (int i = 1; i < n; i++) {
            diagonal[i] = re[i][i];
            double entryRe = re[i][i - 1];
            double entryIm = im[i][i - 1];
            double size = Math.sqrt(entryRe * entryRe + entryIm * entryIm);
            beside[i - 1] = size;
            if (size > 1e-100) {
                double turned = (phaseRe * entryRe - phaseIm * entryIm) / size;
                phaseIm = (phaseRe * entryIm + phaseIm * entryRe) / size;
                phaseRe = turned;
            }
            for (int row = 0; row < n; row++) {
                double turned = vectorRe[i][row] * phaseRe - vectorIm[i][row] * phaseIm;
                vectorIm[i][row] = vectorRe[i][row] * phaseIm + vectorIm[i][row] * phaseRe;
                vectorRe[i][row] = turned;
            }
        }
        beside[n - 1] = 0;
    }

    private void diagonalise() {
        for (int top = 0; top < n - 1; top++) {
            // Two or three sweeps suffice; the bound only stops non-finite input from looping.
            for (int sweep = 0; sweep < 60 && Math.abs(beside[top]) > 1e-16; sweep++) {
                int bottom = top + 1;
                while (Math.abs(beside[bottom]) > 1e-16) {
                    bottom++;
                }
                sweep(top, bottom);
            }
        }
    }

    /** One QL step with Wilkinson's shift on an unreduced part of the tridiagonal matrix. */
    private void sweep(int top, int bottom) {
        double ratio = (diagonal[top + 1] - diagonal[top]) / (2 * beside[top]);
        double shift = diagonal[top] - beside[top] / (ratio + Math.copySign(Math.sqrt(ratio * ratio + 1), ratio));
        double lead = diagonal[bottom] - shift;
        double sin = 1;
        double cos = 1;
        double carried = 0;
        for (int i = bottom - 1; i >= top; i--) {
            double bulge = sin * beside[i];
            double kept = cos * beside[i];
            double radius = Math.sqrt(bulge * bulge + lead * lead);
            beside[i + 1] = radius;
            sin = radius == 0 ? 0 : bulge / radius;
            cos = radius == 0 ? 1 : lead / radius;
            double lower = diagonal[i + 1] - carried;
            double mixed = (diagonal[i] - lower) * sin + 2 * cos * kept;
            carried = sin * mixed;
            diagonal[i + 1] = lower + carried;
            lead = cos * mixed - kept;
            rotate(vectorRe[i], vectorRe[i + 1], cos, sin);
            rotate(vectorIm[i], vectorIm[i + 1], cos, sin);
        }
        diagonal[top] -= carried;
        beside[top] = lead;
        beside[bottom] = 0;
    }

    private static void rotate(double[] first, double[] second, double cos, double sin) {
        for (int row = 0; row < first.length; row++) {
            double other = second[row];
            second[row] = sin * first[row] + cos * other;
            first[row] = cos * first[row] - sin * other;
        }
    }

    private void sortDescending() {
        for (int i = 1; i < n; i++) {
            for (int j = i; j > 0 && diagonal[j] > diagonal[j - 1]; j--) {
                double value = diagonal[j];
                diagonal[j] = diagonal[j - 1];
                diagonal[j - 1] = value;
                swap(vectorRe, j);
                swap(vectorIm, j);
            }
        }
    }

    private static void swap(double[][] rows, int later) {
        double[] row = rows[later];
        rows[later] = rows[later - 1];
        rows[later - 1] = row;
    }
}
