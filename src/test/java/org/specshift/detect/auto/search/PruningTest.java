package org.specshift.detect.auto.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.detect.auto.score.SplitScorer;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.task.Progress;

class PruningTest {
    private static final int[] CANDIDATES = {0, 20, 47, 80, 100, 123, 150, 170, 200};

    private static Pruning prune(SplitScorer scorer, double enough) {
        return new Pruning(new Splitter(scorer, 4, Tuning.DEFAULT), CANDIDATES, enough, Progress.NONE);
    }

    @Test
    void dropsFalseCandidatesAndMovesTheRestToTheChanges() {
        Pruning pruning = prune(new MeanShift(1, 6, 0, 50, 120, 200), 15);
        assertThat(pruning.after(pruning.thresholds().length).bounds()).containsExactly(0, 50, 120, 200);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2, 5, 20, 1000})
    void everyThresholdGivesAStageOfOneSequence(double threshold) {
        for (int seed = 0; seed < 20; seed++) {
            SplitScorer scorer = new MeanShift(seed, 1, 0, 50, 120, 200);
            Pruning whole = prune(scorer, Double.POSITIVE_INFINITY);
            Pruning.Stage stage = whole.after((int) Arrays.stream(whole.thresholds())
                    .filter(each -> each < threshold)
                    .count());
            Pruning stopped = prune(scorer, threshold);
            int[] bounds = stage.bounds();

            assertThat(whole.thresholds()).hasSize(CANDIDATES.length - 2).isSorted();
            assertThat(bounds)
                    .isEqualTo(stopped.after(stopped.thresholds().length).bounds());
            for (int i = 1; i + 1 < bounds.length; i++) {
                assertThat(scorer.evidence(bounds[i - 1], bounds[i], bounds[i + 1]))
                        .isGreaterThanOrEqualTo(threshold);
                assertThat(stage.thresholds()[i]).isGreaterThanOrEqualTo(threshold);
            }
        }
    }
}
