package org.specshift.detect.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.analysis.Analyser;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Settings;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Recording;
import org.specshift.signal.Robust;
import org.specshift.simulate.Scenario;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/** Holds the false-alarm level and the intervals to what they state, over many small simulated recordings. */
class CalibrationTest {
    private static final int RUNS = 100;

    private static List<ChangePoint> points(Recording recording) {
        return new Analyser(recording).run(Settings.defaults(), Progress.NONE).points();
    }

    /** A true rate of 20% passes 1 time in 170, and the stated 5% fails 1 time in 90. */
    @ParameterizedTest
    @ValueSource(strings = {"null-scenario", "null-white", "null-ar", "null-garch", "null-artefacts", "null-splice"})
    void falseAlarmsKeepToTheLevel(String name) {
        Scenario scenario = Scenario.parse(name);
        List<Boolean> alarms = Parallel.map(
                RUNS,
                name,
                Progress.NONE,
                run -> !points(firstChannels(scenario.generate(run).recording()))
                        .isEmpty());

        assertThat(Collections.frequency(alarms, true)).isLessThanOrEqualTo(10);
    }

    private static Recording firstChannels(MemoryRecording whole) {
        int count = Math.min(4, whole.channels().size());
        return new MemoryRecording(
                whole.name(),
                whole.channels().subList(0, count),
                whole.time(),
                List.of(),
                Arrays.copyOf(whole.data(), count));
    }

    /** A true coverage of 80% passes 1 time in 170. The change is weak, so that the margins alone cannot cover it. */
    @Test
    void intervalsCoverTheChangeAndAreNarrow() {
        int covered = 0;
        double[] widths = new double[RUNS];
        Random random = new Random(1);
        for (int run = 0; run < RUNS; run++) {
            int change = 2000 + random.nextInt(2000);
            double[][] data = new double[3][6000];
            Arrays.stream(data)
                    .forEach(channel -> Arrays.setAll(channel, t -> random.nextGaussian() * (t < change ? 1 : 1.25)));
            ChangePoint.Detail strongest = points(MemoryRecording.of("a", 100, data)).stream()
                    .filter(point -> point.rank() == 1)
                    .findFirst()
                    .orElseThrow()
                    .detail();
            covered += strongest.low() <= change && change <= strongest.high() ? 1 : 0;
            widths[run] = (double) (strongest.high() - strongest.low());
        }

        assertThat(covered).isGreaterThanOrEqualTo(90);
        assertThat(Robust.median(widths)).as("under two blocks").isLessThan(200);
    }
}
