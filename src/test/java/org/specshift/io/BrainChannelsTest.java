package org.specshift.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.signal.prepare.Preparation;
import org.specshift.task.Progress;

class BrainChannelsTest {
    @TempDir
    Path folder;

    static List<String> selected(Source source) {
        return source.channels().stream()
                .filter(Source.Stored::selected)
                .map(stored -> stored.channel().name())
                .toList();
    }

    /** All that a run says of how the file was read. */
    static String said(Source source) {
        Recording recording = Preparation.defaults().apply(source, Progress.NONE);
        return Stream.concat(recording.warnings().stream(), recording.notes().stream())
                .collect(Collectors.joining("\n"));
    }

    private Source open(EdfFixture fixture) throws IOException {
        return Fixtures.open(fixture.write(folder.resolve("a.edf")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "C3-A2,C4-A1,O1-A2|ROC-A1,E2-M1,Kinn,Bein li,Schnarchen,Lage",
                "C3M2,F4M1|E1M2,E2M2,Leg1,Leg2,Leg3,NasalP",
                "EEG,EEG(sec)|THOR RES,NEW AIR,POSITION,H.R.",
                "EEG FP1-REF,EEG T1-REF,EEG A1-REF,EEG 31-REF|EEG LOC-REF,EEG EKG1-REF,IBI,BURSTS",
                "Fp1,AFF5h,Iz,TP10,M1,CB2|EXG1,EXG2,EXG3,Erg1,Plet",
                "EEG Fz-Ref,POL LA1,POL LA2,POL LA3|POL X1,POL X2,POL X3,POL E,POL $A2",
                "E1,E2,E3,E4,Cz|ECG",
                "A1,A2,A3,B1,B2,B3,C1,C2,C3,C4|GSR1",
                "Fz,Cz,LOC1-LOC2,LOC2-LOC3,LOC3-LOC4|Atmung",
                "Left,Right|EKG",
                "T1,P1,O2,Flow,LAT|Battery"
            })
    void labelsAreReadInTheLightOfTheOthers(String brain, String others) throws IOException {
        try (Source source = open(new EdfFixture().eeg(others.split(",", -1)).eeg(brain.split(",", -1)))) {
            assertThat(selected(source)).containsExactly(brain.split(",", -1));
            assertThat(said(source)).contains(others.split(",", -1));
        }
    }

    @Test
    void unitsSensorsRatesAndBehaviourCountWhereNamesSayNothing() throws IOException {
        IntUnaryOperator noise = EdfFixture.noise(1);
        try (Source source = open(new EdfFixture()
                .add("live", "µV", noise)
                .add("other unit", "mV", noise)
                .add("no unit", "", noise)
                .add("dead", "uV", t -> 0)
                .add("falls off", "uV", t -> t < 300 ? noise.applyAsInt(t) : 0)
                .add("coarse", "uV", t -> noise.applyAsInt(t) / 110)
                .add("a", "cmH2O", noise)
                .add("b", "uV", "Nasal thermistor", 100, noise)
                .add("c", "uV", "", 10, noise)
                .add("d", "uV", t -> t % 64)
                .add("e", "uV", t -> t / 700)
                .add("f", "uV", t -> t == 400 ? 5 : 0))) {
            assertThat(selected(source))
                    .containsExactly("live", "other unit", "no unit", "dead", "falls off", "coarse");
            assertThat(said(source).lines())
                    .anyMatch(line -> line.matches(".*volts.*: a\\."))
                    .anyMatch(line -> line.matches(".*kind of sensor.*: b\\."))
                    .anyMatch(line -> line.matches(".*slowly.*: c\\."))
                    .anyMatch(line -> line.matches(".*counter.*: d\\."))
                    .anyMatch(line -> line.matches(".*steps.*: e, f\\."));
        }
    }

    @Test
    void aFileWithNoEegKeepsWhatItHas() throws IOException {
        try (Source source = open(new EdfFixture().eeg("ECG I", "ECG II"))) {
            assertThat(selected(source)).containsExactly("ECG I", "ECG II");
        }
    }
}
