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
import org.specshift.analysis.Document;
import org.specshift.analysis.Loadings;
import org.specshift.analysis.Recipe;
import org.specshift.analysis.SourceFiles;
import org.specshift.detect.Method;
import org.specshift.detect.Settings;
import org.specshift.recording.Channel;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;
import org.specshift.simulate.Simulation;
import org.specshift.task.Progress;
import org.specshift.text.Tables;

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
        Recording filtered = Conditioning.NONE
                .with(Conditioning.FROM, "10")
                .with(Conditioning.TO, "290")
                .with(Conditioning.HIGH_PASS, 1.0)
                .with(Conditioning.LOW_PASS, 40.0)
                .with(Conditioning.NOTCH, 20.0)
                .apply(mixed, Progress.NONE);
        assertThat(filtered.inputRow(0)).isEqualTo(2000);
        assertThat(filtered.read(0, 56_000)[0])
                .containsExactly(tones(List.of("Cz"), s -> tone(10, s)).read(2000, 56_000)[0], within(0.002));
    }

    @Test
    void aFlatStretchStaysFlat() {
        Recording patchy = tones(
                List.of("A", "B", "C"), s -> s > 100 && s < 110 ? 7 : tone(3, s), s -> tone(5, s), s -> tone(8, s));
        assertThat(Conditioning.NONE
                        .with(Conditioning.HIGH_PASS, 0.5)
                        .with(Conditioning.REFERENCE, Reference.AVERAGE)
                        .apply(patchy, Progress.NONE)
                        .read(20_010, 1980)[0])
                .containsOnly(0);
    }

    @Test
    void referencesAndStandardising() {
        Recording scalp = tones(List.of("EEG T3-REF", "F7", "Cz"), s -> 5 * s, s -> 2 * s, s -> -s);
        Recording bipolar = Conditioning.NONE
                .with(Conditioning.REFERENCE, Reference.BIPOLAR)
                .apply(scalp, Progress.NONE);
        assertThat(bipolar.channels()).extracting(Channel::name).containsExactly("F7-T3");
        assertThat(bipolar.read(200, 1)[0]).containsExactly(-3);
        assertThat(Conditioning.NONE
                        .with(Conditioning.REFERENCE, Reference.AVERAGE)
                        .apply(scalp, Progress.NONE)
                        .read(200, 1))
                .isDeepEqualTo(new double[][] {{3}, {0}, {-3}});
        assertThat(Conditioning.NONE
                        .with(Conditioning.STANDARDISE, true)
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
        List<List<String>> rows = Tables.segments(Document.of(
                        Recipe.of(List.of()),
                        new Simulation((MemoryRecording) lagged, List.of()).source("a"),
                        new SourceFiles(),
                        Progress.NONE)
                .analyse(Settings.of(Method.SPEC_PC_CP).withThreshold(1e9), Progress.NONE));
        assertThat(rows.get(1).get(rows.get(0).indexOf("Alpha (dB)"))).isEqualTo("3.01");
    }
}
