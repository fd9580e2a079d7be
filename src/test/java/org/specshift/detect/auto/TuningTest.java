package org.specshift.detect.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detector;
import org.specshift.detect.Settings;
import org.specshift.detect.StageCache;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.recording.Recording;
import org.specshift.simulate.Scenario;
import org.specshift.task.Progress;

class TuningTest {
    private final Recording recording = Scenario.parse("I-16").generate(7).recording();

    private List<ChangePoint> points(Tuning tuning, StageCache cache) {
        return new AutoDetector(tuning)
                .detect(new Detector.Request(recording, Settings.defaults(), cache, Progress.NONE, null))
                .points();
    }

    /** One constant of each step. */
    @ParameterizedTest
    @CsvSource({
        "AR_REWEIGHTINGS, 1",
        "TAPERED_SHARE, 1",
        "DAMPED_AXES, 1",
        "BATCH_NOISE, 0",
        "SHORTEST_SEGMENT, 49",
        "CHANCE_DEVIANCE, 6",
        "DESCRIBED_CHANNELS, 2",
        "EARLY_MARGIN_CYCLES, 5"
    })
    void aConstantChangesTheResultAndTheCacheKeepsTuningsApart(Constant constant, double value) {
        Tuning varied = Tuning.DEFAULT.with(constant, value);
        StageCache cache = new StageCache();
        List<ChangePoint> usual = points(Tuning.DEFAULT, cache);

        assertThat(points(varied, cache))
                .usingRecursiveComparison()
                .isNotEqualTo(usual)
                .isEqualTo(points(varied, new StageCache()));
    }

    @Test
    void tuningsAreEqualByValue() {
        Tuning varied = Tuning.DEFAULT.with(Constant.NEIGHBOURS, 2);
        assertThat(varied).isNotEqualTo(Tuning.DEFAULT);
        assertThat(varied.with(Constant.NEIGHBOURS, Tuning.DEFAULT.get(Constant.NEIGHBOURS)))
                .isEqualTo(Tuning.DEFAULT)
                .hasSameHashCodeAs(Tuning.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource({"NEIGHBOURS, 2.5", "INTERVAL_DECAY, 1", "RAW_PENALTY, NaN"})
    void anImpossibleValueIsRefused(Constant constant, double value) {
        assertThatThrownBy(() -> Tuning.DEFAULT.with(constant, value)).hasMessageStartingWith(constant + " must be");
    }
}
