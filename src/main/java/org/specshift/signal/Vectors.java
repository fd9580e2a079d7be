package org.specshift.signal;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Small operations on series. Each loop has a method to itself, which the JIT compiles early and once. */
public final class Vectors {

    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        return dot(a, 0, b, 0, a.length);
    }

    public static double dot(double[] a, int fromA, double[] b, int fromB, int length) {
        // Four sums, because the JIT may not reorder one chain of floating-point additions.
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            s0 += a[fromA + i] * b[fromB + i];
            s1 += a[fromA + i + 1] * b[fromB + i + 1];
            s2 += a[fromA + i + 2] * b[fromB + i + 2];
            s3 += a[fromA + i + 3] * b[fromB + i + 3];
        }
        for (; i < length; i++) {
            s0 += a[fromA + i] * b[fromB + i];
        }
        return s0 + s1 + s2 + s3;
    }

    /** Adds to each of the first sums the dot product of a series with that row. */
    public static void addDots(double[] sums, double[] series, double[][] rows, int count) {
        int row = 0;
        for (; row + 4 <= count; row += 4) {
            addFourDots(sums, row, series, rows[row], rows[row + 1], rows[row + 2], rows[row + 3]);
        }
        for (; row < count; row++) {
            sums[row] += dot(series, rows[row]);
        }
    }

    /** They share their loads of the series. */
    private static void addFourDots(
            double[] sums, int at, double[] series, double[] a, double[] b, double[] c, double[] d) {
        double sumA = 0;
        double sumB = 0;
        double sumC = 0;
        double sumD = 0;
        for (int i = 0; i < series.length; i++) {
            sumA += series[i] * a[i];
            sumB += series[i] * b[i];
            sumC += series[i] * c[i];
            sumD += series[i] * d[i];
        }
        sums[at] += sumA;
        sums[at + 1] += sumB;
        sums[at + 2] += sumC;
        sums[at + 3] += sumD;
    }

    /** Adds weight * series to sum. */
    public static void addScaled(double[] sum, double weight, double[] series) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * series[i];
        }
    }

    /** Adds a complex weight times a complex series to a complex sum, at the places from one up to another. */
    public static void addScaled(
            double[] sumRe,
            double[] sumIm,
            double weightRe,
            double weightIm,
            double[] re,
            double[] im,
            int from,
            int to) {
        addTwoScaled(sumRe, weightRe, re, -weightIm, im, from, to);
        addTwoScaled(sumIm, weightRe, im, weightIm, re, from, to);
    }

    private static void addTwoScaled(
            double[] sum, double weightA, double[] a, double weightB, double[] b, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += weightA * a[i] + weightB * b[i];
        }
    }

    /** Adds a[i] * b[fromB + i] to the places from one up to another. */
    public static void addProducts(double[] sum, double[] a, double[] b, int fromB, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += a[i] * b[fromB + i];
        }
    }

    /** Adds first * a * b + second * c * d, place by place. */
    public static void addProducts(
            double[] sum, double first, double[] a, double[] b, double second, double[] c, double[] d) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += first * a[i] * b[i] + second * c[i] * d[i];
        }
    }

    public static double[][] transposed(double[][] rows) {
        double[][] columns = new double[rows.length == 0 ? 0 : rows[0].length][rows.length];
        for (int i = 0; i < columns.length; i++) {
            copyColumn(rows, i, columns[i]);
        }
        return columns;
    }

    private static void copyColumn(double[][] rows, int index, double[] column) {
        for (int row = 0; row < column.length; row++) {
            column[row] = rows[row][index];
        }
    }

    public static void scale(double[] values, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
    }

    /** Fills an array with every so many values. */
    public static void thin(double[] values, int step, double[] some) {
        for (int i = 0; i < some.length; i++) {
            some[i] = values[i * step];
        }
    }

    public static void shift(double[] values, double by) {
        for (int i = 0; i < values.length; i++) {
            values[i] += by;
        }
    }

    public static void multiply(double[] values, double[] factors) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factors[i];
        }
    }

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** The first place of the greatest value in a range; for an empty range, its start. */
    public static int indexOfGreatest(double[] values, int from, int to) {
        int best = from;
        for (int i = from + 1; i < to; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }

    /** Indices, by falling value. */
    public static IntStream greatestFirst(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -values[index]))
                .mapToInt(Integer::intValue);
    }

    /** Scales a series in place to a mean square of 1, and returns the factor: zero for a series of zeros. */
    public static double standardise(double[] series) {
        double squares = dot(series, series);
        double factor = squares > 0 ? Math.sqrt(series.length / squares) : 0;
        scale(series, factor);
        return factor;
    }

    /** The weighted sum of the rows. */
    public static double[] combine(double[] weights, double[][] rows) {
        double[] sum = new double[rows[0].length];
        for (int row = 0; row < weights.length; row++) {
            addScaled(sum, weights[row], rows[row]);
        }
        return sum;
    }
}
