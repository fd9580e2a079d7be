package org.specshift.detect.auto;

import java.util.Arrays;
import org.specshift.signal.Vectors;

/**
 * Returns over a segment, as a finance analyst sums them up.
 *
 * @param volatility the mean standard deviation per row of the chosen channels
 * @param correlation the mean over all pairs of channels
 */
record MarketState(double volatility, double correlation) {
    static MarketState of(CellSpectra spectra, int[] blocks, int[] chosen) {
        int block = spectra.plan.block();
        long start = (long) blocks[0] * block;
        int length = (blocks[blocks.length - 1] - blocks[0] + 1) * block;
        Whitened.Window window = spectra.whitened.read(start, length);
        double[] deviations = new double[spectra.whitened.count()];
        double[] standardisedSum = new double[length];
        int varying = 0;
        for (int c = 0; c < deviations.length; c++) {
            double[] series = Arrays.copyOfRange(window.stored()[c], window.lead(), window.lead() + length);
            double mean = Vectors.sum(series) / length;
            Arrays.setAll(series, t -> series[t] - mean);
            deviations[c] = Math.sqrt(Vectors.dot(series, series) / length);
            if (deviations[c] > 0) {
                Vectors.addScaled(standardisedSum, 1 / deviations[c], series);
                varying++;
            }
        }
        // The variance of the sum of standardised series is the sum of all their correlations.
        double correlations = Vectors.dot(standardisedSum, standardisedSum) / length - varying;
        return new MarketState(
                Arrays.stream(chosen).mapToDouble(c -> deviations[c]).average().orElseThrow(),
                varying > 1 ? correlations / (varying * (varying - 1.0)) : 0);
    }
}
