package org.specshift.detect.structural;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.specshift.signal.PrincipalAxes;
import org.specshift.signal.SymmetricEigen;
import org.specshift.signal.Vectors;

/**
 * A vector autoregression as a regression, with its sums of products by block. Regressors are whitened, and responses
 * are the whitened residuals of one fit to everything, so that one penalty suits every coefficient.
 */
final class VarDesign {
    static final double RIDGE = 1e-6;

    private final int regressors;
    private final int length;
    private final int blockLength;
    private final double logVolume;
    // Regressors, then responses.
    private final double[][] rows;
    private final double[][][] products;
    private final Map<List<Integer>, Double> explained = new HashMap<>();

    /** The order, up to {@code skipped}, leaves that many first samples out, so that orders can be compared. */
    VarDesign(double[][] data, int order, int skipped) {

        length = data[0].length - skipped;
        double[][] past = whitened(IntStream.range(0, order * data.length)
                .mapToObj(i -> Arrays.copyOfRange(
                        data[i % data.length], skipped - 1 - i / data.length, skipped - 1 - i / data.length + length))
                .toArray(double[][]::new));
        double[][] residuals = new double[data.length][];
        for (int c = 0; c < data.length; c++) {
            residuals[c] = Arrays.copyOfRange(data[c], skipped, skipped + length);
            for (double[] regressor : past) {
                Vectors.addScaled(residuals[c], -Vectors.dot(residuals[c], regressor) / length, regressor);
            }
        }
        logVolume = Arrays.stream(
                        SymmetricEigen.of(products(residuals, 0, length)).values())
                .map(value -> Math.log(Math.max(value / length, PrincipalAxes.NEGLIGIBLE)))
                .sum();
        regressors = past.length;
        rows = Stream.concat(Arrays.stream(past), Arrays.stream(whitened(residuals)))
                .toArray(double[][]::new);
        blockLength = (int) Math.sqrt(length);
        products = new double[length / blockLength][][];
        Arrays.setAll(products, block -> products(rows, start(block), start(block + 1)));
    }

    int length() {
        return length;
    }

    int blocks() {
        return products.length;
    }

    int blockLength() {
        return blockLength;
    }

    int regressors() {
        return regressors;
    }

    int responses() {
        return rows.length - regressors;
    }

    /** The last block takes the remainder. */
    int start(int block) {
        return block == products.length ? length : block * blockLength;
    }

    double[][] blockProducts(int block) {
        return products[block];
    }

    /**
     * What the information criterion charges for a break. With no change, a gain is chi-squared with a degree for each
     * coefficient; this is the Laurent-Massart bound that it passes with probability under length^-3.
     */
    double price() {
        double degrees = regressors * responses();
        double tail = 3 * Math.log(length);
        return degrees + 2 * Math.sqrt(degrees * tail) + 2 * tail;
    }

    double bic() {
        return length * logVolume + regressors * responses() * Math.log(length);
    }

    /** The fall in the residual sum of squares from fitting either side of a block boundary by itself. */
    double gain(int from, int split, int to) {
        return explained(from, split) + explained(split, to) - explained(from, to);
    }

    private double explained(int from, int to) {
        return explained.computeIfAbsent(List.of(from, to), unused -> {
            DMatrixRMaj cross = summed(from, to, regressors, responses());
            return CommonOps_DDRM.elementSum(CommonOps_DDRM.elementMult(fit(from, to), cross, null));
        });
    }

    /** Least-squares coefficients on a run of blocks, a row for each regressor. */
    DMatrixRMaj fit(int from, int to) {
        DMatrixRMaj gram = summed(from, to, 0, regressors);
        for (int i = 0; i < regressors; i++) {
            gram.add(i, i, RIDGE);
        }
        DMatrixRMaj coefficients = new DMatrixRMaj(regressors, responses());
        CommonOps_DDRM.solve(gram, summed(from, to, regressors, responses()), coefficients);
        return coefficients;
    }

    double squaredError(DMatrixRMaj coefficients, int sample) {
        double sum = 0;
        for (int response = 0; response < responses(); response++) {
            double error = rows[regressors + response][sample];
            for (int j = 0; j < regressors; j++) {
                error -= coefficients.get(j, response) * rows[j][sample];
            }
            sum += error * error;
        }
        return sum;
    }

    private DMatrixRMaj summed(int from, int to, int firstColumn, int columns) {
        DMatrixRMaj sum = new DMatrixRMaj(regressors, columns);
        for (int block = from; block < to; block++) {
            for (int i = 0; i < regressors; i++) {
                for (int j = 0; j < columns; j++) {
                    sum.data[i * columns + j] += products[block][i][firstColumn + j];
                }
            }
        }
        return sum;
    }

    private static double[][] products(double[][] rows, int from, int to) {
        double[][] products = new double[rows.length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                products[i][j] = Vectors.dot(rows[i], from, rows[j], from, to - from);
                products[j][i] = products[i][j];
            }
        }
        return products;
    }

    /** Uncorrelated rows of unit variance, each as near its original as can be. Empty directions stay zero. */
    private static double[][] whitened(double[][] rows) {
        int length = rows[0].length;
        SymmetricEigen eigen = SymmetricEigen.of(products(rows, 0, length));
        double[][] root = new double[rows.length][rows.length];
        for (int k = 0; k < rows.length && eigen.values()[k] > PrincipalAxes.NEGLIGIBLE * length; k++) {
            for (int i = 0; i < rows.length; i++) {
                Vectors.addScaled(
                        root[i], eigen.vectors()[k][i] * Math.sqrt(length / eigen.values()[k]), eigen.vectors()[k]);
            }
        }
        return Arrays.stream(root)
                .map(weights -> Vectors.combine(weights, rows))
                .toArray(double[][]::new);
    }
}
