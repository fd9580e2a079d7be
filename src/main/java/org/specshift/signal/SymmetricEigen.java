package org.specshift.signal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Eigenvalues of a real symmetric matrix, largest first, and unit eigenvectors whose largest entry is positive. */
public record SymmetricEigen(double[] values, double[][] vectors) {
    public static SymmetricEigen of(double[][] matrix) {
        int size = matrix.length;
        DMatrixRMaj scaled = new DMatrixRMaj(matrix);
        double scale = Math.max(CommonOps_DDRM.elementMaxAbs(scaled), Double.MIN_NORMAL);
        CommonOps_DDRM.divide(scaled, scale);
        var eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(scaled)) {
            throw new ArithmeticException("The eigenvalues of a symmetric matrix did not converge");
        }
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -eigen.getEigenvalue(index).real))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] values = new double[size];
        double[][] vectors = new double[size][];
        for (int i = 0; i < size; i++) {
            values[i] = eigen.getEigenvalue(order[i]).real * scale;
            DMatrixRMaj vector = Objects.requireNonNull(eigen.getEigenVector(order[i]));
            if (CommonOps_DDRM.elementMax(vector) < -CommonOps_DDRM.elementMin(vector)) {
                CommonOps_DDRM.changeSign(vector);
            }
            vectors[i] = Arrays.copyOf(vector.data, size);
        }
        return new SymmetricEigen(values, vectors);
    }
}
