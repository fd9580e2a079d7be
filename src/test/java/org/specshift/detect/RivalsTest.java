package org.specshift.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.specshift.analysis.Analyser;
import org.specshift.recording.MemoryRecording;
import org.specshift.simulate.Scenario;
import org.specshift.simulate.Scores;
import org.specshift.simulate.Study;
import org.specshift.task.Progress;

class RivalsTest {
    private static List<Long> points(double[][] data, Method method) {
        return new Analyser(MemoryRecording.of("test", 100, data))
                .run(Settings.of(method), Progress.NONE).points().stream()
                        .map(ChangePoint::sample)
                        .toList();
    }

    private static Scores scores(String scenario, Method method, int runs) {
        return new Study(List.of(Settings.of(method)), runs, 1, 15)
                .run(Scenario.parse(scenario), Progress.NONE)
                .get(0)
                .scores();
    }

    @ParameterizedTest
    @EnumSource(names = {"SBS", "STRUCTURAL_BREAK"})
    void locatesAFlipAndIsQuietOnNoise(Method method) {
        assertThat(scores("var-flip-anywhere", method, 10).recall()).isGreaterThanOrEqualTo(0.9);
        assertThat(scores("null-white", method, 5).anyPoint()).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"SBS", "STRUCTURAL_BREAK"})
    void unitsOrderAndDegenerateChannelsDoNotMatter(Method method) {
        double[][] data = Scenario.parse("var-flip").generate(4).recording().data();
        double[] scaled = Arrays.stream(data[0]).map(value -> 1e6 * value + 3).toArray();
        double[] flat = new double[scaled.length];
        assertThat(points(new double[][] {data[0], data[1], data[2]}, method))
                .isNotEmpty()
                .isEqualTo(points(new double[][] {data[2], flat, scaled, data[1]}, method));
        assertThat(points(new double[][] {data[0], data[0]}, method))
                .isNotEmpty()
                .isEqualTo(points(new double[][] {data[0]}, method));
        assertThat(points(new double[][] {flat}, method)).isEmpty();
        assertThatThrownBy(() -> points(new double[][] {Arrays.copyOf(scaled, 50)}, method))
                .hasMessageContaining("too short");
    }

    @Test
    void downsamplingIsDeclared() {
        Workset work = Workset.of(Scenario.parse("null-white").generate(1).recording(), 1000, Progress.NONE);
        assertThat(work.data()[0]).hasSize(1000);
        assertThat(work.warnings()).singleElement().asString().contains("each 4 samples");
    }
}
