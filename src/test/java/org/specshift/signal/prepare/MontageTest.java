package org.specshift.signal.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.recording.Channel;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;

class MontageTest {
    private static final int SAMPLES = 20_000;

    /** Each channel is "label" or "label;unit", and holds its factor times the sample's number. */
    private static Recording apply(Reference reference, String channels, double... factors) {
        return Conditioning.NONE
                .with(Conditioning.REFERENCE, reference)
                .apply(
                        new MemoryRecording(
                                "a",
                                Stream.of(channels.split(",", -1))
                                        .map(each -> (each + ";uV").split(";", -1))
                                        .map(parts -> new Channel(parts[0], parts[1]))
                                        .toList(),
                                new TimeAxis.Rated(100),
                                List.of(),
                                Arrays.stream(factors)
                                        .mapToObj(factor -> IntStream.range(0, SAMPLES)
                                                .mapToDouble(t -> factor * t)
                                                .toArray())
                                        .toArray(double[][]::new)),
                        Progress.NONE);
    }

    private static void assertFactors(Recording recording, double... factors) {
        assertThat(Arrays.stream(recording.read(100, 1))
                        .mapToDouble(series -> series[0] / 100)
                        .toArray())
                .containsExactly(factors, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s",
                "EEG %s-G2",
                "%s:Ref",
                "EEG.%s",
                "%s - LM",
                "%sM2",
                "%s_avg",
                "%s-FCz",
                "POL %s",
                "%s-(A1+A2)",
                "%s A1"
            })
    void anyCommonReferenceCancels(String form) {
        Recording bipolar = apply(
                Reference.BIPOLAR,
                Stream.of("Fp1", "F7", "T3")
                        .map(name -> String.format(Locale.ROOT, form, name))
                        .collect(Collectors.joining(",")),
                7,
                2,
                1);
        assertThat(bipolar.channels()).extracting(Channel::name).containsExactly("Fp1-F7", "F7-T3");
        assertFactors(bipolar, 5, 1);
        assertThat(bipolar.warnings()).singleElement().asString().contains("2 of");
    }

    @Test
    void unitsAreConvertedAndOtherQuantitiesKeptOut() {
        Recording average = apply(Reference.AVERAGE, "Fz;µV,Cz;mV,Pz;uV,Oz;V,Belt;%", 1, 2e-3, 3, 6e-6, 9);
        assertFactors(average, -2, -1, 0, 3, 9);
        assertThat(average.channels()).extracting(Channel::unit).containsExactly("µV", "µV", "µV", "µV", "%");
        assertFactors(apply(Reference.BIPOLAR, "Fz;nV,Cz,Pz", 5000, 2, 1), 3, 1);
    }

    @Test
    void theReferenceMayBeStoredAsZerosOrOnlyNamed() {
        assertFactors(apply(Reference.BIPOLAR, "Fz,Cz,Pz", 4, 0, 2), 4, -2);
        assertFactors(apply(Reference.AVERAGE, "Fz,Cz,Pz", 4, 0, 2), 2, -2, 0);
        Recording named = apply(Reference.BIPOLAR, "Fz-Cz,Pz-Cz", 4, 2);
        assertThat(named.channels()).extracting(Channel::name).containsExactly("Fz-Cz", "Cz-Pz");
        assertFactors(named, 4, -2);
    }

    @Test
    void aDeadChannelBesideTheReferenceStaysFlat() {
        assertFactors(apply(Reference.AVERAGE, "Fz,Cz,Pz,T3", 4, 0, 2, 0), 2, -2, 0, 0);
    }

    @Test
    void mixedReferencesAreNamedWhereTheyDoNotCancel() {
        assertThat(apply(Reference.BIPOLAR, "F3-M2,C3-M2,F4-M1,C4-M1", 1, 2, 3, 4)
                        .warnings())
                .noneMatch(text -> text.contains("references"));
        assertThat(apply(Reference.BIPOLAR, "F3-M2,C3-M1,P3-M1", 1, 2, 3).warnings())
                .anyMatch(text -> text.contains("(M1, M2). Each of F3-C3 holds"));
        assertThat(apply(Reference.AVERAGE, "C3-M2,C4-M1", 1, 2).warnings())
                .singleElement()
                .asString()
                .contains("(M1, M2)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Fp1-F7,F7-T7,T7-P7", "EEG Fpz-Cz,EEG Pz-Oz,EEG C3-O1", "LA1-LA2,LA2-LA3,LB1-LB2"})
    void bipolarChannelsAreRecognised(String labels) {
        assertThat(apply(Reference.AVERAGE, labels, 1, 2, 3).warnings())
                .singleElement()
                .asString()
                .startsWith("Already bipolar");
        Recording bipolar = apply(Reference.BIPOLAR, labels, 1, 2, 3);
        assertThat(bipolar.warnings()).singleElement().asString().contains("already bipolar");
        assertFactors(bipolar, 1, 2, 3);
    }
}
