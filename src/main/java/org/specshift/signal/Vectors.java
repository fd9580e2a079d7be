package org.specshift.signal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Small operations on series. */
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

    /** Adds weight * series to sum. */
    public static void addScaled(double[] sum, double weight, double[] series) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * series[i];
        }
    }

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** Indices, by falling value. */
    public static IntStream greatestFirst(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -values[index]))
                .mapToInt(Integer::intValue);
    }

    /** Scales each column in place to a mean square of 1, and returns the factors: zero for a column of zeros. */
    public static double[] standardiseColumns(double[][] rows) {
        double[] scales = new double[rows[0].length];
        for (double[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                scales[i] += row[i] * row[i];
            }
        }
        Arrays.setAll(scales, i -> scales[i] > 0 ? Math.sqrt(rows.length / scales[i]) : 0);
        for (double[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                row[i] *= scales[i];
            }
        }
        return scales;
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
