package org.specshift.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The first few principal axes of observations, by power iteration: the cost is linear in their width. The start is
 * taken from the data, so reordering the columns reorders the axes' entries and changes nothing else.
 */
public final class LeadingAxes {
    private static final int STEPS = 10;
    private static final double NEGLIGIBLE = 1e-9;

    /** A unit vector, and the mean square of the observations along it. */
    public record Axis(double[] direction, double variance) {}

    private LeadingAxes() {}

    /** Fewer axes come back where the rows span fewer. */
    public static List<Axis> real(double[][] rows, int count) {
        return find(rows, count, false);
    }

    /** For rows and axes that hold all their real parts, then all their imaginary parts. */
    public static List<Axis> complex(double[][] rows, int count) {
        return find(rows, count, true);
    }

    /** A complex vector times i. A row's dot product with this is the imaginary part of its projection. */
    public static double[] turned(double[] vector) {
        int half = vector.length / 2;
        double[] turned = new double[vector.length];
        for (int i = 0; i < half; i++) {
            turned[i] = -vector[half + i];
            turned[half + i] = vector[i];
        }
        return turned;
    }

    private static List<Axis> find(double[][] rows, int count, boolean complex) {
        List<Axis> axes = new ArrayList<>();
        List<double[]> taken = new ArrayList<>();
        while (axes.size() < count && rows.length > 0) {
            double[] weights = new SplittableRandom(axes.size())
                    .doubles(rows.length, -1, 1)
                    .toArray();
            double[] axis = Vectors.combine(weights, rows);
            double length = orthonormalise(axis, taken);
            for (int step = 0; step < STEPS && length > 0; step++) {
                axis = multiply(rows, axis, complex);
                length = orthonormalise(axis, taken);
            }
            double variance = length / rows.length;
            if (!(variance > (axes.isEmpty() ? 0 : NEGLIGIBLE * axes.get(0).variance))) {
                break;
            }
            axes.add(new Axis(axis, variance));
            taken.add(axis);
            if (complex) {
                taken.add(turned(axis));
            }
        }
        return axes;
    }

    private static double[] multiply(double[][] rows, double[] axis, boolean complex) {
        double[] sum = weightedSum(rows, axis);
        if (complex) {
            Vectors.addScaled(sum, -1, turned(weightedSum(rows, turned(axis))));
        }
        return sum;
    }

    private static double[] weightedSum(double[][] rows, double[] axis) {
        double[] sum = new double[axis.length];
        for (double[] row : rows) {
            Vectors.addScaled(sum, Vectors.dot(row, axis), row);
        }
        return sum;
    }

    /** Returns the length that was left once the taken directions were removed. */
    private static double orthonormalise(double[] vector, List<double[]> taken) {
        for (double[] other : taken) {
            Vectors.addScaled(vector, -Vectors.dot(vector, other), other);
        }
        double length = Math.sqrt(Vectors.dot(vector, vector));
        if (length > 0) {
            Arrays.setAll(vector, i -> vector[i] / length);
        }
        return length;
    }
}
