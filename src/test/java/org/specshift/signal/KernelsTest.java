package org.specshift.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each fast loop against a plain one. */
class KernelsTest {
    private final SplittableRandom random = new SplittableRandom(7);

    @Test
    void theMedianIsThatOfTheSortedValues() {
        double[] odd = {Double.NaN, 0, -0.0, 1, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int trial = 0; trial < 2000; trial++) {
            double share = random.nextDouble();
            double[] values = random.doubles(random.nextInt(40))
                    .map(value -> value < share ? odd[random.nextInt(odd.length)] : value)
                    .toArray();
            double[] sorted = Arrays.stream(values)
                    .filter(value -> !Double.isNaN(value))
                    .sorted()
                    .toArray();
            double expected =
                    sorted.length == 0 ? Double.NaN : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
            assertThat(Double.valueOf(Robust.median(values) + 0.0)).isEqualTo(Double.valueOf(expected + 0.0));
        }
    }

    @Test
    void aFilterOfAnyLengthIsAConvolution() {
        double[] series = random.doubles(80).toArray();
        for (int length = 1; length < 30; length++) {
            double[] taps = random.doubles(length).toArray();
            double[] filtered = new double[series.length - length + 1];
            Convolution.addFiltered(filtered, taps, series, length - 1);
            for (int t = 0; t < filtered.length; t++) {
                int now = t + length - 1;
                assertThat(filtered[t])
                        .isCloseTo(
                                IntStream.range(0, length)
                                        .mapToDouble(lag -> taps[lag] * series[now - lag])
                                        .sum(),
                                within(1e-12));
            }
        }
    }

    @Test
    void batchedPowersAreThoseOfTheEigenvectors() {
        for (int trial = 0; trial < 150; trial++) {
            int span = 1 + 2 * random.nextInt(5);
            int length = span + 3 + random.nextInt(20);
            double[][] window = new double[1 + random.nextInt(12)][];
            double unit = Math.pow(10, random.nextInt(-60, 60));
            for (int c = 0; c < window.length; c++) {
                double size = random.nextInt(6) == 0 ? 0 : unit * Math.pow(10, random.nextDouble(-3, 0));
                window[c] = c > 0 && random.nextInt(6) == 0
                        ? window[c - 1]
                        : random.doubles(2L * length, -1, 1)
                                .map(value -> size * value)
                                .toArray();
            }
            ComponentPowers batch = new ComponentPowers(length, span, 3);
            batch.solve(window, 2);
            for (int component = 0; component < Math.min(3, span); component++) {
                compare(batch, window, length, span, component);
            }
        }
    }

    private static void compare(ComponentPowers batch, double[][] window, int length, int span, int component) {
        SpectralPca pca = new SpectralPca(length, span);
        double[] periodogram = new double[length / 2 + 1];
        double[][] vector = new double[2][window.length];
        double[][] projected = new double[2][periodogram.length];
        batch.periodogram(1, component, periodogram);
        double variance = 0;
        for (pca.load(window, length); pca.next(); ) {
            int bin = pca.bin();
            pca.eigenvector(component, new double[window.length], vector[0], vector[1]);
            pca.project(bin, vector[0], vector[1], projected[0], projected[1]);
            assertThat(periodogram[bin])
                    .isCloseTo(
                            Math.pow(projected[0][bin], 2) + Math.pow(projected[1][bin], 2),
                            within(1e-9 * pca.trace()));
            variance += pca.multiplicity() * pca.eigenvalue(component);
        }
        assertThat(batch.variance(1, component)).isCloseTo(variance, within(1e-10 * batch.variance(1)));
    }
}
