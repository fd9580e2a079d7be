package org.specshift.signal.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.specshift.analysis.Loadings;
import org.specshift.detect.Detection;
import org.specshift.detect.Settings;
import org.specshift.detect.Statistic;
import org.specshift.export.SegmentTable;
import org.specshift.recording.Channel;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;

class ConditioningTest {
    private static Recording tones(List<String> names, DoubleUnaryOperator... channels) {
        return new MemoryRecording(
                "a",
                names.stream().map(name -> new Channel(name, "µV")).toList(),
                new TimeAxis.Rated(200),
                List.of(),
                Arrays.stream(channels)
                        .map(channel -> IntStream.range(0, 60_000)
                                .mapToDouble(t -> channel.applyAsDouble(t / 200.0))
                                .toArray())
                        .toArray(double[][]::new));
    }

    private static double tone(double hertz, double seconds) {
        return Math.sin(2 * Math.PI * hertz * seconds);
    }

    @Test
    void filtersRemoveWhatTheyShouldAndShiftNothing() {
        Recording mixed =
                tones(List.of("Cz"), s -> 900 + 5 * tone(0.1, s) + tone(10, s) + 3 * tone(20, s) + tone(95, s));
        Recording filtered =
                new Conditioning("10", "290", 1.0, 40.0, 20.0, Reference.STORED, false).apply(mixed, Progress.NONE);
        assertThat(filtered.inputRow(0)).isEqualTo(2000);
        assertThat(filtered.read(0, 56_000)[0])
                .containsExactly(tones(List.of("Cz"), s -> tone(10, s)).read(2000, 56_000)[0], within(0.002));
    }

    @Test
    void aFlatStretchStaysFlat() {
        Recording patchy = tones(
                List.of("A", "B", "C"), s -> s > 100 && s < 110 ? 7 : tone(3, s), s -> tone(5, s), s -> tone(8, s));
        assertThat(new Conditioning(null, null, 0.5, null, null, Reference.AVERAGE, false)
                        .apply(patchy, Progress.NONE)
                        .read(20_010, 1980)[0])
                .containsOnly(0);
    }

    @Test
    void referencesAndStandardising() {
        Recording scalp = tones(List.of("EEG T3-REF", "F7", "Cz"), s -> 5 * s, s -> 2 * s, s -> -s);
        Recording bipolar =
                new Conditioning(null, null, null, null, null, Reference.BIPOLAR, false).apply(scalp, Progress.NONE);
        assertThat(bipolar.channels()).extracting(Channel::name).containsExactly("F7-T3");
        assertThat(bipolar.read(200, 1)[0]).containsExactly(-3);
        assertThat(new Conditioning(null, null, null, null, null, Reference.AVERAGE, false)
                        .apply(scalp, Progress.NONE)
                        .read(200, 1))
                .isDeepEqualTo(new double[][] {{3}, {0}, {-3}});
        assertThat(new Conditioning(null, null, null, null, null, Reference.STORED, true)
                        .apply(scalp, Progress.NONE)
                        .read(0, 1)[0][0])
                .isCloseTo(-Math.sqrt(3), within(1e-3));
    }

    @Test
    void loadingsShowWhichChannelLeadsAndSegmentsTheBandPower() {
        Recording lagged = tones(List.of("Early", "Late"), s -> 2 * tone(10.5, s), s -> 2 * tone(10.5, s - 0.01));
        Map<String, Double> leads = Loadings.of(lagged).get(2).channels().stream()
                .collect(Collectors.toMap(Loadings.Loading::channel, Loadings.Loading::lead));
        assertThat(leads.get("Early") - leads.get("Late")).isCloseTo(2, within(0.05));
        List<List<String>> rows = SegmentTable.rows(
                lagged,
                new Detection(Settings.defaults(), List.of(), new Statistic("", List.of(), 1), null, List.of()));
        assertThat(rows.get(1).get(rows.get(0).indexOf("alpha_db"))).isEqualTo("3.01");
    }
}
