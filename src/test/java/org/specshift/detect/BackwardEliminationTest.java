package org.specshift.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.task.Progress;

class BackwardEliminationTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void removesWhatWeighingEveryPointAfreshRemoves(int reach) {
        List<Integer> points = new Random(reach).ints(60, 0, 10).boxed().toList();
        List<Integer> expected = new ArrayList<>(points);
        for (int weakest = weakest(expected, reach);
                strength(expected, weakest, reach) < 10 * reach;
                weakest = weakest(expected, reach)) {
            expected.remove(weakest);
        }

        List<Integer> left = new ArrayList<>(points);
        new BackwardElimination(i -> strength(left, i, reach), reach)
                .run(left.size(), strength -> strength < 10 * reach, (i, strength) -> left.remove(i), Progress.NONE);

        assertThat(left).isEqualTo(expected).hasSizeBetween(5, 55);
    }

    private static int weakest(List<Integer> points, int reach) {
        return IntStream.range(0, points.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> strength(points, i, reach)))
                .orElseThrow();
    }

    /** The sum of the points within reach; those at the ends are strong. */
    private static double strength(List<Integer> points, int index, int reach) {
        return IntStream.rangeClosed(index - reach, index + reach)
                .map(i -> i < 0 || i >= points.size() ? 100 : points.get(i))
                .sum();
    }
}
