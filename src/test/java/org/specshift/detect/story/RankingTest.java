package org.specshift.detect.story;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.detect.Artefact;
import org.specshift.detect.ChangePoint;

class RankingTest {
    private static List<Narrator.Weighed> random(long seed) {
        Random random = new Random(seed);
        return LongStream.rangeClosed(1, 30)
                .mapToObj(i -> new Narrator.Weighed(
                        new ChangePoint(
                                100 * i,
                                1,
                                0,
                                new ChangePoint.Detail(0, 0, 0.05 * Math.pow(10, -random.nextInt(8)), null)),
                        Math.exp(random.nextGaussian() - 1),
                        random.nextInt(6) == 0 ? Artefact.MUSCLE : null))
                .toList();
    }

    private static List<ChangePoint> byRank(List<ChangePoint> points) {
        return points.stream()
                .sorted(Comparator.comparingInt(ChangePoint::rank))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void theThresholdAndTheDetailBothCutTheOrderOfRank(long seed) {
        Ranking ranking = new Ranking(random(seed));
        List<ChangePoint> all = byRank(ranking.first(30, null));
        assertThat(all).extracting(ChangePoint::score).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(all)
                .extracting(point -> point.prominence().main())
                .contains(true, false)
                .isSortedAccordingTo(Comparator.reverseOrder());
        for (double alpha = 0.06; alpha > 1e-10; alpha /= 10) {
            double level = alpha;
            List<ChangePoint> dropped = all.subList(ranking.passing(alpha), 30);
            assertThat(dropped).noneMatch(point -> point.detail().level() <= level);
            assertThat(all.subList(0, ranking.passing(alpha)))
                    .allMatch(
                            point -> point.prominence().main() || point.detail().level() <= level);
        }
        for (int count = 0; count <= 30; count++) {
            assertThat(byRank(ranking.first(30, count)))
                    .filteredOn(point -> point.prominence().main())
                    .extracting(ChangePoint::rank)
                    .isEqualTo(all.stream()
                            .filter(point -> point.prominence().artefact() == null)
                            .limit(count)
                            .map(ChangePoint::rank)
                            .toList());
        }
    }

    @Test
    void theOrderInWhichPointsComeDoesNotCount() {
        List<Narrator.Weighed> shuffled = new ArrayList<>(random(1));
        Collections.shuffle(shuffled, new Random(2));
        assertThat(new Ranking(shuffled).first(30, null)).isEqualTo(new Ranking(random(1)).first(30, null));
    }
}
