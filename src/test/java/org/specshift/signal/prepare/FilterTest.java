package org.specshift.signal.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specshift.recording.Channel;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.Vectors;
import org.specshift.task.Progress;

class FilterTest {
    /** The gains are twice those in dB of SciPy's sosfreqz(butter(4, cutOff, kind, fs=rate, output="sos")). */
    @ParameterizedTest
    @CsvSource({
        "low, 128, 40, 50, -43.4578",
        "low, 128, 40, 40, -6.0206",
        "low, 128, 40, 35, -1.0586",
        "low, 100, 48, 49, -48.2671",
        "low, 500, 70, 100, -30.4476",
        "high, 128, 40, 30, -35.0058",
        "high, 256, 1, 0.5, -48.2013",
        "high, 200, 0.5, 1, -0.0338"
    })
    void theGainIsTheDigitalButterworths(String kind, int rate, double cutOff, double hertz, double decibels) {
        double[] tone = IntStream.range(0, 100 * rate)
                .mapToDouble(t -> Math.sin(2 * Math.PI * hertz * t / rate))
                .toArray();
        double[] filtered = Conditioning.NONE
                .with(kind.equals("low") ? Conditioning.LOW_PASS : Conditioning.HIGH_PASS, cutOff)
                .apply(
                        new MemoryRecording(
                                "a",
                                List.of(new Channel("Cz", "")),
                                new TimeAxis.Rated(rate),
                                List.of(),
                                new double[][] {tone}),
                        Progress.NONE)
                .read(30L * rate, 40 * rate)[0];
        assertThat(10 * Math.log10(2 * Vectors.dot(filtered, filtered) / filtered.length))
                .isCloseTo(decibels, within(0.001));
    }
}
