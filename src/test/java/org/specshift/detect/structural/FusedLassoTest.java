package org.specshift.detect.structural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FusedLassoTest {
    /** At the optimum the running gradient stays within the penalty, reaches it at each jump, and ends at zero. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1, 4, 1000})
    void denoisingMeetsTheOptimalityConditions(double penalty) {
        Random random = new Random(1);
        double[] weights = random.doubles(60, 0.1, 3).toArray();
        double[] pulls = IntStream.range(0, 60)
                .mapToDouble(k -> random.nextGaussian() + (k < 25 ? 0 : 3))
                .toArray();
        double[] x = FusedLasso.denoise(weights, pulls, penalty);
        double gradient = 0;
        for (int k = 0; k < x.length; k++) {
            gradient += weights[k] * x[k] - pulls[k];
            assertThat(Math.abs(gradient)).isLessThan(penalty + 1e-8);
            if (k + 1 < x.length && x[k + 1] != x[k]) {
                assertThat(gradient).isCloseTo(Math.copySign(penalty, x[k + 1] - x[k]), within(1e-8));
            }
        }
        assertThat(gradient).isCloseTo(0, within(1e-8));
    }
}
