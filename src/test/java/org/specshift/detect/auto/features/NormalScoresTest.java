package org.specshift.detect.auto.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.specshift.task.Progress;

class NormalScoresTest {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    @Test
    void eachValueBecomesTheNormalQuantileOfItsRank() {
        Random random = new Random(1);
        float[][] values = new float[101][20];
        for (float[] frame : values) {
            for (int f = 0; f < frame.length; f++) {
                frame[f] = (float) (random.nextGaussian() * Math.pow(10, f - 10));
            }
        }
        float[][] scores = Arrays.stream(values).map(float[]::clone).toArray(float[][]::new);

        NormalScores.replaceColumns(scores, 19, Progress.NONE);

        for (int frame = 0; frame < values.length; frame++) {
            for (int f = 0; f < 19; f++) {
                int below = 0;
                for (float[] other : values) {
                    below += other[f] < values[frame][f] ? 1 : 0;
                }
                assertThat((double) scores[frame][f])
                        .isCloseTo(NORMAL.inverseCumulativeProbability((below + 0.5) / values.length), within(1e-6));
            }
            assertThat(scores[frame][19]).isEqualTo(values[frame][19]);
        }
    }

    @Test
    void tiesShareTheirMeanRankAndUnknownValuesStayUnknown() {
        float[][] scores = {{0f, 7}, {-3, Float.NaN}, {-0f, 9}, {8, Float.NaN}, {0f, 1}};

        NormalScores.replaceColumns(scores, 2, Progress.NONE);

        float top = (float) NORMAL.inverseCumulativeProbability(0.9);
        assertThat(Arrays.stream(scores).map(frame -> frame[0])).containsExactly(0f, -top, 0f, top, 0f);
        assertThat(Arrays.stream(scores).map(frame -> frame[1])).containsExactly(0f, Float.NaN, top, Float.NaN, -top);
    }
}
