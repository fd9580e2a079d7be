package org.specshift.detect.auto.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.specshift.detect.auto.score.SplitScorer;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.task.Progress;

class SeededSearchTest {
    private static int[] candidates(SplitScorer scorer, int frames, int shortest) {
        return new SeededSearch(() -> scorer, frames, shortest, Tuning.DEFAULT).candidates(15, Progress.NONE);
    }

    @Test
    void theGridFindsWhatTryingEverySplitFinds() {
        for (int change = 1; change < 300; change += 7) {
            SplitScorer scorer = new MeanShift(change, 20, 0, change, 300);
            int best = IntStream.rangeClosed(4, 296)
                    .boxed()
                    .max(Comparator.comparingDouble(at -> scorer.evidence(0, at, 300)))
                    .orElseThrow();
            assertThat(new Splitter(scorer, 4, Tuning.DEFAULT).best(0, 300).at())
                    .isEqualTo(best);
        }
    }

    @Test
    void findsAShortEventThatNoSplitOfTheWholeShows() {
        SplitScorer scorer = new MeanShift(1, 6, 0, 1000, 1008, 2000);
        assertThat(IntStream.range(4, 1997).mapToDouble(at -> scorer.evidence(0, at, 2000)))
                .allMatch(evidence -> evidence < 15);
        assertThat(candidates(scorer, 2000, 4)).containsExactly(0, 1000, 1008, 2000);
    }

    @Test
    void findsEveryChangeAndNoneInNoise() {
        int[] bounds = {0, 30, 45, 200, 260, 480, 500};
        assertThat(candidates(new MeanShift(2, 8, bounds), 500, 4)).containsExactly(bounds);
        assertThat(candidates(new MeanShift(2, 0, bounds), 500, 4)).containsExactly(0, 500);
    }

    @Test
    void keepsTheShortestSegment() {
        int[] found = candidates(new MeanShift(3, 8, 0, 5, 100, 110, 300), 300, 20);
        assertThat(found).hasSizeGreaterThan(3);
        assertThat(IntStream.range(1, found.length).map(i -> found[i] - found[i - 1]))
                .allMatch(length -> length >= 20);
    }
}
