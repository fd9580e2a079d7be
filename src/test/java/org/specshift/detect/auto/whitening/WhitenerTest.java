package org.specshift.detect.auto.whitening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.detect.auto.tuning.Tuning;

class WhitenerTest {
    private static final int ORDER = 4;

    private final double[] innovations =
            DoubleStream.generate(new Random(1)::nextGaussian).limit(20_000).toArray();

    /** An AR(2) with coefficients 1.2 and -0.6, and innovations of standard deviation 3. */
    private double[] series() {
        double[] series = new double[innovations.length];
        for (int t = 2; t < series.length; t++) {
            series[t] = 1.2 * series[t - 1] - 0.6 * series[t - 2] + 3 * innovations[t];
        }
        return series;
    }

    private static Whitener fit(double[] series) {
        List<double[]> stretches = IntStream.range(0, series.length / 100)
                .mapToObj(i -> Arrays.copyOfRange(series, 100 * i, 100 * i + 100))
                .toList();
        return Objects.requireNonNull(Whitener.fit(stretches, ORDER, Tuning.DEFAULT));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1000})
    void findsTheAutoregressionEvenBesideALoudArtefact(double loudness) {
        double[] series = series();
        for (int t = 5000; t < 5100; t++) {
            series[t] += loudness * innovations[t + 1000];
        }
        assertThat(Arrays.stream(fit(series).taps()).map(tap -> 3 * tap).toArray())
                .containsExactly(new double[] {1, -1.2, 0.6, 0, 0}, within(0.06));
    }

    @Test
    void givesBackTheInnovations() {
        double[] series = series();
        double[] white = new double[series.length - ORDER];
        fit(series).apply(series, white);
        assertThat(white).containsExactly(Arrays.copyOfRange(innovations, ORDER, series.length), within(0.2));
    }

    @Test
    void theGainIsTheSquaredFrequencyResponse() {
        for (double cycles : new double[] {0, 0.1, 0.37, 0.5}) {
            assertThat(new Whitener(0, new double[] {1, -0.5}).gain(cycles))
                    .isCloseTo(1.25 - Math.cos(2 * Math.PI * cycles), within(1e-12));
        }
    }

    @Test
    void aQuarterThatStandsStillIsFlatWhereverItLies() {
        for (int run = 24; run <= 25; run++) {
            for (int from = 0; from + run <= 100; from++) {
                double[] block = Arrays.copyOf(innovations, 100);
                Arrays.fill(block, from, from + run, 7);
                assertThat(Whitener.isFlat(block, 0, 100, Tuning.DEFAULT)).isEqualTo(run == 25);
            }
        }
    }
}
