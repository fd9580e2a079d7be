package org.specshift.detect.pca;

import java.util.List;
import org.specshift.signal.ComponentPowers;
import org.specshift.signal.SpectralPca;
import org.specshift.signal.Vectors;

/** Sums each component's eigenvalues, and the traces, over bins and blocks. */
final class ExplainedVariance {
    private final double[] eigenvalues;
    private double traces;

    ExplainedVariance(int components) {
        eigenvalues = new double[components];
    }

    void add(SpectralPca solvedBin) {
        traces += solvedBin.multiplicity() * solvedBin.trace();
        for (int component = 0; component < eigenvalues.length; component++) {
            eigenvalues[component] += solvedBin.multiplicity() * solvedBin.eigenvalue(component);
        }
    }

    void add(ComponentPowers solved, int block) {
        traces += solved.variance(block);
        for (int component = 0; component < eigenvalues.length; component++) {
            eigenvalues[component] += solved.variance(block, component);
        }
    }

    static double[] shares(List<ExplainedVariance> parts) {
        double total = parts.stream().mapToDouble(part -> part.traces).sum();
        double[] shares = new double[parts.get(0).eigenvalues.length];
        for (ExplainedVariance part : parts) {
            Vectors.addScaled(shares, total > 0 ? 1 / total : 0, part.eigenvalues);
        }
        return shares;
    }
}
