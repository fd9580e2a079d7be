package org.specshift.signal;

import java.util.Arrays;

/**
 * Returns over a segment, as a finance analyst sums them up.
 *
 * @param volatility the mean standard deviation per row of the chosen channels
 * @param correlation the mean over all pairs of channels that vary
 */
public record MarketState(double volatility, double correlation) {
    /** Takes {@code [channel][row]}, which it centres in place. */
    public static MarketState of(double[][] returns, int[] chosen) {
        int length = returns[0].length;
        double[] deviations = new double[returns.length];
        double[] standardisedSum = new double[length];
        int varying = 0;
        for (int c = 0; c < deviations.length; c++) {
            double[] series = returns[c];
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
                Arrays.stream(chosen)
                        .mapToDouble(c -> deviations[c])
                        .filter(deviation -> deviation > 0)
                        .average()
                        .orElse(0),
                varying > 1 ? correlations / (varying * (varying - 1.0)) : 0);
    }
}
