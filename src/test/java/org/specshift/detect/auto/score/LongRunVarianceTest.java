package org.specshift.detect.auto.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.detect.auto.tuning.Tuning;

class LongRunVarianceTest {
    private static final int FRAMES = 40_000;
    private static final int BATCH = 16;

    /** Of a series whose mean jumps half way. */
    private static LongRunVariance of(double[] noise) {
        float[][] frames = new float[FRAMES][];
        Arrays.setAll(frames, t -> new float[] {(float) noise[t] + (t < FRAMES / 2 ? 0 : 5)});
        int[] bounds = {0, FRAMES / 2, FRAMES};
        Moments moments = Moments.aboutMeans(frames, new RunningSums(frames, 1), bounds, BATCH, Tuning.DEFAULT);
        return LongRunVariance.of(moments, 2, new int[] {0, 1}, Tuning.DEFAULT);
    }

    private static double[] white() {
        return DoubleStream.generate(new Random(1)::nextGaussian)
                .limit(FRAMES + 2)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 0.8})
    void anAutoregressionHasItsTextbookValues(double coefficient) {
        double[] series = white();
        for (int t = 1; t < series.length; t++) {
            series[t] += coefficient * series[t - 1];
        }

        LongRunVariance found = of(series);

        assertThat(found.autocorrelations()[0]).isCloseTo(coefficient, within(0.02));
        assertThat(found.variances()[0]).isCloseTo(1 / (1 - coefficient * coefficient), withinPercentage(5));
        assertThat(found.factors()[0]).isCloseTo((1 + coefficient) / (1 - coefficient), withinPercentage(8));
    }

    @Test
    void batchesCatchWhatLagOneMisses() {
        double[] white = white();
        LongRunVariance found = of(IntStream.range(0, FRAMES)
                .mapToDouble(t -> white[t] + white[t + 2])
                .toArray());

        // The only correlation is 1/2 at lag 2, which batch means weigh by Bartlett's window.
        assertThat(found.factors()[0]).isCloseTo(1 + (1 - 2.0 / BATCH), withinPercentage(8));
    }
}
