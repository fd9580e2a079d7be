package org.specshift.detect.auto;

import java.util.List;
import org.specshift.signal.LeadingAxes;
import org.specshift.signal.Vectors;

/**
 * How a sum of squares of correlated standard normals is distributed: as offset + scale × chi-squared, with the right
 * mean and variance, and the tail that the largest eigenvalue gives.
 */
record SquareSum(double offset, double scale, double freedom) {
    private static final int PARTNERS = 8;

    /** Takes draws of the normals, one a row, and the sum's mean. */
    static SquareSum of(double[][] rows, double mean) {
        List<LeadingAxes.Axis> leading = LeadingAxes.real(rows, 1);
        if (leading.isEmpty()) {
            return new SquareSum(0, 1, 1);
        }
        // The mean squared product of independent rows is the sum of the squared eigenvalues.
        double squares = 0;
        for (int row = 0; row < rows.length; row++) {
            for (int partner = 1; partner <= PARTNERS; partner++) {
                int other = (row + Math.max(1, partner * rows.length / (2 * PARTNERS + 1))) % rows.length;
                squares += Math.pow(Vectors.dot(rows[row], rows[other]), 2) / (rows.length * PARTNERS);
            }
        }
        double found = leading.get(0).variance();
        // A sample's largest eigenvalue overstates the true one, the more so the wider the rows.
        double scale = Math.max(Math.max(1, squares / mean), found - mean / rows.length);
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
