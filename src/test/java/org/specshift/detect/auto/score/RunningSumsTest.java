package org.specshift.detect.auto.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RunningSumsTest {
    private static DoubleSummaryStatistics known(float[][] frames, int feature, int from, int to) {
        return Arrays.stream(frames, from, to)
                .mapToDouble(frame -> frame[feature])
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    @Test
    void cusumsAndMeansAreThoseOfTheKnownValues() {
        Random random = new Random(1);
        float[][] frames = new float[30][];
        Arrays.setAll(frames, t -> new float[] {
            (float) random.nextGaussian() + t / 10f, t > 8 && t < 15 ? Float.NaN : (float) random.nextGaussian()
        });
        RunningSums sums = new RunningSums(frames, 2);
        float[] weights = {2, 0.5f};
        float[] cusums = new float[2];

        for (int from = 0; from < frames.length; from++) {
            for (int to = from + 2; to <= frames.length; to++) {
                for (int split = from + 1; split < to; split++) {
                    sums.contrast(from, split, to, weights, cusums);
                    for (int f = 0; f < 2; f++) {
                        DoubleSummaryStatistics before = known(frames, f, from, split);
                        DoubleSummaryStatistics after = known(frames, f, split, to);
                        double error = Math.sqrt(1.0 / before.getCount() + 1.0 / after.getCount());
                        assertThat((double) cusums[f])
                                .isCloseTo(
                                        weights[f] * (after.getAverage() - before.getAverage()) / error, within(1e-4));
                        assertThat(sums.means(from, split)[f]).isCloseTo(before.getAverage(), within(1e-4));
                    }
                }
            }
        }
    }
}
