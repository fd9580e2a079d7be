package org.specshift.detect.auto;

import java.util.Arrays;
import java.util.List;
import org.specshift.signal.LeadingAxes;
import org.specshift.signal.Vectors;

/**
 * How a sum of squares of correlated standard normals is distributed: as offset + scale × chi-squared, with the right
 * mean and variance, and the tail that the largest eigenvalue gives.
 */
record SquareSum(double offset, double scale, double freedom) {
    private static final int PARTNERS = 8;

    /** Takes draws of the normals, a column for each, and the sum's mean. */
    static SquareSum of(double[][] columns, double mean) {
        List<LeadingAxes.Axis> leading = LeadingAxes.real(columns, 1);
        if (leading.isEmpty()) {
            return new SquareSum(0, 1, 1);
        }
        // The mean squared product of independent rows is the sum of the squared eigenvalues.
        int rows = columns[0].length;
        double squares = 0;
        double[] products = new double[rows];
        for (int partner = 1; partner <= PARTNERS; partner++) {
            int ahead = Math.max(1, partner * rows / (2 * PARTNERS + 1));
            Arrays.fill(products, 0);
            for (double[] column : columns) {
                Vectors.addProducts(products, column, column, ahead, 0, rows - ahead);
                Vectors.addProducts(products, column, column, ahead - rows, rows - ahead, rows);
            }
            squares += Vectors.dot(products, products) / (rows * PARTNERS);
        }
        double found = leading.get(0).variance();
        // A sample's largest eigenvalue overstates the true one, the more so the wider the rows.
        double scale = Math.max(Math.max(1, squares / mean), found - mean / rows);
        double freedom = Math.max(1, Math.min(mean / scale, Math.max(squares, mean) / (scale * scale)));
        return new SquareSum(Math.max(0, mean - scale * freedom), scale, freedom);
    }

    /** About -ln of the chance of a sum this large, by the saddle point. It rises steadily with the sum. */
    double surprise(double sum) {
        double ratio = (sum - offset) / (scale * freedom);
        return ratio <= 1
                ? ratio - 1
                : freedom * (ratio - 1 - Math.log(ratio)) / 2
                        + Math.log(1 + (ratio - 1) * Math.sqrt(Math.PI * freedom));
    }
}
