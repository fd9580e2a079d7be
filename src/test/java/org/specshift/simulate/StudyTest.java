package org.specshift.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.specshift.detect.Settings;
import org.specshift.task.Progress;
import org.specshift.task.Workers;

class StudyTest {
    @Test
    void oneEstimateMatchesOneTruePoint() {
        Scores scores = new Scores(
                List.of(
                        new Scores.Run(
                                List.of(100, 500),
                                List.of(130L, 90L),
                                List.of(new Scores.Interval(130, 120, 139), new Scores.Interval(90, 80, 109)),
                                1000),
                        new Scores.Run(List.of(100, 500), List.of(), List.of(), 1000)),
                50);
        assertThat(new double[] {
                    scores.anyPoint(),
                    scores.recall(),
                    scores.f1(),
                    scores.strongestError(),
                    scores.matchedError(),
                    scores.falseAlarms(),
                    scores.coverage(),
                    scores.intervalWidth()
                })
                .containsExactly(0.5, 0.25, 0.25, 30, 10, 0.5, 0.5, 25);
    }

    @Test
    void everyScenarioIsSeededAndMarksItsTruth() {
        for (Scenario scenario : Scenario.all()) {
            Simulation simulation = scenario.generate(5);
            assertThat(simulation.recording().data()[0])
                    .isEqualTo(scenario.generate(5).recording().data()[0])
                    .isNotEqualTo(scenario.generate(6).recording().data()[0]);
            assertThat(simulation.truth().isEmpty()).isEqualTo(scenario.name().startsWith("null"));
            assertThat(simulation.recording().annotations().stream().map(mark ->
                            (int) Math.round(simulation.recording().time().sampleAt(mark.onset()))))
                    .isEqualTo(simulation.truth());
        }
    }

    @Test
    void onlyTheChosenChannelsChangeAndOnlyFromTheTruePoint() {
        double[][] changed = Scenario.parse("I-2").generate(1).recording().data();
        double[][] steady =
                Scenario.parse("null-scenario").generate(1).recording().data();
        assertThat(Arrays.mismatch(changed[1], steady[1])).isEqualTo(550);
        assertThat(changed[2]).isEqualTo(steady[2]);
    }

    @Test
    void theThreadCountChangesNothing() {
        Study study = new Study(List.of(Settings.defaults()), 6, 1, 50);
        Supplier<Scores> run = () -> study.run(Scenario.parse("var-flip-anywhere"), Progress.NONE)
                .get(0)
                .scores();
        assertThat(Workers.with(5, run)).isEqualTo(Workers.with(1, run));
    }
}
