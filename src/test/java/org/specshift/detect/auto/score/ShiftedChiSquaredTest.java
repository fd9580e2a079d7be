package org.specshift.detect.auto.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.detect.auto.tuning.Tuning;

class ShiftedChiSquaredTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, 3, 20, 400})
    void theTailIsWithinHalfAgainOfTheExactOne(double freedom) {
        ShiftedChiSquared law = new ShiftedChiSquared(5, 2, freedom);
        for (double p : new double[] {1e-2, 1e-4, 1e-8, 1e-30}) {
            double sum = 5 + 2 * ChiSquaredDistribution.of(freedom).inverseSurvivalProbability(p);
            assertThat(law.negativeLogTail(sum)).isCloseTo(-Math.log(p), within(Math.log(1.5)));
        }
    }

    @Test
    void theTailFallsSteadilyThroughTheMean() {
        ShiftedChiSquared law = new ShiftedChiSquared(5, 2, 10);
        assertThat(IntStream.range(0, 400)
                        .mapToDouble(i -> law.negativeLogTail(i / 4.0))
                        .toArray())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    /** Twelve normals that are copies of so many independent ones sum to a multiple of a chi-squared. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 12})
    void theFitFindsHowManyAreIndependent(int independent) {
        Random random = new Random(independent);
        double[][] columns = new double[12][];
        Arrays.setAll(
                columns,
                c -> c < independent
                        ? DoubleStream.generate(random::nextGaussian)
                                .limit(20_000)
                                .toArray()
                        : columns[c % independent].clone());

        ShiftedChiSquared law = ShiftedChiSquared.of(columns, 12, Tuning.DEFAULT);

        assertThat(law.scale()).isCloseTo(12.0 / independent, withinPercentage(10));
        assertThat(law.freedom()).isCloseTo(independent, withinPercentage(15));
    }
}
