package org.specshift.detect.eeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.specshift.analysis.Analyser;
import org.specshift.detect.Episode;
import org.specshift.detect.Settings;
import org.specshift.recording.MemoryRecording;
import org.specshift.task.Progress;

class LongRecordingTest {
    private static final int RATE = 50;

    /** A day's frames are two seconds apart, so a rhythm that wanes for a moment has a whole frame that is low. */
    @Test
    void aRhythmThatWanesForAMomentIsOneEpisodeInADay() {
        Random random = new Random(1);
        double[] series = new double[86_400 * RATE];
        int onset = 50_000 * RATE;
        for (int t = 1; t < series.length; t++) {
            series[t] = 0.8 * series[t - 1] + random.nextGaussian();
        }
        for (int t = 0; t < 40 * RATE; t++) {
            boolean waned = t / RATE >= 18 && t / RATE < 22;
            series[onset + t] += (waned ? 0 : 5) * Math.sin(2 * Math.PI * 5 * t / RATE);
        }
        List<Episode> episodes = new Analyser(MemoryRecording.of("day", RATE, new double[][] {series}))
                .run(Settings.defaults(), Progress.NONE)
                .episodes();
        assertThat(episodes).filteredOn(Episode::isMain).singleElement().satisfies(episode -> {
            assertThat(episode.samples().from()).isCloseTo(onset, within(4L * RATE));
            assertThat(episode.samples().to()).isCloseTo(onset + 40L * RATE, within(4L * RATE));
        });
    }
}
