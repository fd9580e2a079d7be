package org.specshift.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.specshift.io.FifFixture.DOUBLE;
import static org.specshift.io.FifFixture.EEG;
import static org.specshift.io.FifFixture.EOG;
import static org.specshift.io.FifFixture.FLOAT;
import static org.specshift.io.FifFixture.INT;
import static org.specshift.io.FifFixture.MEG;
import static org.specshift.io.FifFixture.SHORT;
import static org.specshift.io.FifFixture.STIMULUS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.io.open.Sources;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;

class FifTest {
    @TempDir
    Path folder;

    private Source open(FifFixture fixture) throws IOException {
        return Fixtures.open(fixture.write(folder.resolve("a_raw.fif")));
    }

    private static void assertHolds(Source source, int from, int to) {
        assertThat(source.read(1, from, to - from))
                .containsExactly(IntStream.range(from, to)
                        .mapToDouble(t -> Fixtures.value(1, t))
                        .toArray());
    }

    private static List<String> selected(Source source) {
        return source.channels().stream()
                .filter(Source.Stored::selected)
                .map(stored -> stored.channel().name())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {SHORT, INT, FLOAT, DOUBLE, 16})
    void aWindowSpansBuffersOfAnyTypeAndIsCalibrated(int type) throws IOException {
        try (Source source = open(FifFixture.raw()
                .samples(type, 3, 0, 80)
                .samples(type, 3, 80, 160)
                .samples(type, 3, 160, 200))) {
            assertThat(source.channels().get(1))
                    .isEqualTo(new Source.Stored(new Channel("Cz", "uV"), 100.0, 200, true));
            assertHolds(source, 70, 170);
            assertThat(source.time()).isEqualTo(new TimeAxis.Rated(100));
            assertThat(source.warnings()).isEmpty();
        }
    }

    @Test
    void onlyGoodEegStartsSelected() throws IOException {
        FifFixture fixture = FifFixture.measurement()
                .channel("A", EEG)
                .channel("A long name, cu", EEG)
                .channel("C", EOG)
                .channel("D", MEG);
        List.of("A", "A long name, cut short", "C", "D")
                .forEach(name -> fixture.begin(113).text(258, name).end());
        fixture.begin(359)
                .text(3507, "A long name, cut short:D")
                .end()
                .end()
                .begin(102)
                .samples(FLOAT, 4, 0, 50);
        try (Source source = open(fixture)) {
            assertThat(selected(source)).containsExactly("A");
            assertThat(source.leftOutNotes())
                    .containsExactlyInAnyOrder(
                            "Left out (of another type in the file): C, D.",
                            "Left out (marked bad in the file): A long name, cut short.");
        }
    }

    @Test
    void megIsAnalysedWhereThereIsNoEeg() throws IOException {
        try (Source source = open(FifFixture.measurement()
                .channel("A", MEG)
                .channel("B", EOG)
                .end()
                .begin(102)
                .samples(FLOAT, 2, 0, 50))) {
            assertThat(selected(source)).containsExactly("A");
            assertThat(source.warnings()).last().asString().contains("no EEG");
        }
    }

    @Test
    void theFirstSampleMovesTheStartAndTheAnnotationsAndASkipIsAGap() throws IOException {
        double date = 1_710_495_000;
        FifFixture fixture = FifFixture.measurement()
                .numbers(204, INT, date, 250_000)
                .channel("Fz", EEG)
                .channel("Cz", EEG)
                .end();
        fixture.begin(3810).numbers(3568, FLOAT, 10.25, 12.25).numbers(3569, FLOAT, 10.5, 12.25);
        fixture.text(206, "eyes{COLON} shut:EDGE boundary")
                .numbers(204, DOUBLE, date, 250_000)
                .end();
        fixture.begin(102).numbers(208, INT, 950).numbers(301, INT, 1).samples(FLOAT, 2, 0, 50);
        fixture.numbers(301, INT, 3)
                .samples(FLOAT, 2, 50, 100)
                .numbers(303, INT, 25)
                .samples(FLOAT, 2, 100, 150);
        try (Source source = open(fixture)) {
            assertThat(source.time())
                    .isEqualTo(new TimeAxis.Rated(
                            100,
                            LocalDateTime.parse("2024-03-15T09:30:10.25"),
                            List.of(new TimeAxis.Resumption(50, 2), new TimeAxis.Resumption(100, 2.75))));
            assertThat(source.annotations())
                    .containsExactly(
                            new Annotation(0.25, 0.25, "eyes: shut", false),
                            Annotation.gap(0.5, 1.5),
                            new Annotation(2.25, null, "EDGE boundary", false),
                            Annotation.join(2.25),
                            Annotation.gap(2.5, 0.25));
            assertHolds(source, 0, 150);
        }
    }

    @Test
    void eventsComeFromAFileBesideItOrElseFromTheStimulusChannel() throws IOException {
        Path raw = FifFixture.measurement()
                .channel("Fz", EEG)
                .channel("STI 014", STIMULUS)
                .end()
                .begin(102)
                .numbers(208, INT, 1000)
                .numbers(300, SHORT, 1, 0, 2, 10, 3, 10, 4, 14, 5, 0, 6, 10)
                .write(folder.resolve("a_raw.fif"));
        try (Source source = Fixtures.open(raw)) {
            assertThat(source.annotations())
                    .extracting(Annotation::onset, Annotation::text)
                    .containsExactly(tuple(0.01, "Trigger 5"), tuple(0.03, "Trigger 7"), tuple(0.05, "Trigger 5"));
        }
        Path events = new FifFixture().begin(361).numbers(3561, INT, 1002, 0, 9).write(folder.resolve("a-eve.fif"));
        try (Source source = Fixtures.open(raw)) {
            assertThat(source.annotations()).containsExactly(new Annotation(0.02, null, "Event 9", false));
            assertThat(source.notes()).contains("Events read from a-eve.fif: 1.");
            assertThat(source.warnings()).noneMatch(warning -> warning.contains("Events"));
        }
        assertThatThrownBy(() -> Fixtures.open(events)).hasMessageContaining("no continuous recording, but events");
        Files.writeString(events, "Not FIF at all, but some text.");
        try (Source source = Fixtures.open(raw)) {
            assertThat(source.annotations()).hasSize(3);
            assertThat(source.warnings()).first().asString().contains("a-eve.fif cannot be read");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a_raw.fif, a_raw-1.fif, old_raw-1.fif",
        "a_raw.fif.gz, a_raw-1.fif.gz, a_raw-1.fif.gz",
        "split-01_eeg.fif, split-02_eeg.fif, /old/split-02_eeg.fif"
    })
    void theSplitPartsAreReadAsOneAndReported(String firstName, String secondName, String stated) throws IOException {
        Path first =
                FifFixture.raw().samples(FLOAT, 3, 0, 120).link(2, 1, stated).write(folder.resolve(firstName));
        try (Source source = Fixtures.open(first)) {
            assertThat(source.warnings())
                    .singleElement()
                    .asString()
                    .contains(Path.of(stated).getFileName() + ", is not beside it");
        }
        Path second = FifFixture.raw()
                .numbers(208, INT, 120)
                .link(1, 0, firstName)
                .samples(FLOAT, 3, 120, 200)
                .write(folder.resolve(secondName));
        List<Path> read = new ArrayList<>();
        try (Source source = Sources.open(List.of(first.toString()), ImportOptions.GUESSED, Progress.NONE, read::add)) {
            assertHolds(source, 0, 200);
            assertThat(read).containsExactly(first, second);
            assertThat(source.warnings()).isEmpty();
            assertThat(source.annotations()).isEmpty();
        }
        try (Source source = Fixtures.open(second)) {
            assertThat(source.warnings()).singleElement().asString().contains("later part");
        }
    }

    @Test
    void aTruncatedFileGivesItsWholeBuffers() throws IOException {
        Path file = FifFixture.raw()
                .samples(FLOAT, 3, 0, 100)
                .samples(FLOAT, 3, 100, 200)
                .write(folder.resolve("a.fif"));
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 500));
        try (Source source = Fixtures.open(file)) {
            assertThat(source.channels().get(0).samples()).isEqualTo(100);
            assertThat(source.warnings()).singleElement().asString().contains("truncated");
        }
    }

    @Test
    void whatIsNotARawRecordingOrNeverEndsIsRefused() {
        assertThatThrownBy(() -> open(FifFixture.measurement().end().begin(103).begin(373)))
                .hasMessageContaining("but epochs");
        assertThatThrownBy(() -> open(FifFixture.raw().samples(20, 3, 0, 40))).hasMessageContaining("real numbers");
        assertThatThrownBy(() -> open(FifFixture.raw().samples(FLOAT, 2, 0, 40)))
                .hasMessageContaining("does not fit its 3 channels");
        assertThatThrownBy(() -> open(new FifFixture().jump(36))).hasMessageContaining("do not follow one another");
        assertThatThrownBy(() -> open(FifFixture.raw().samples(FLOAT, 3, 0, 40).link(2, 1, "a_raw.fif")))
                .hasMessageContaining("does not end");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.fif", "a.fif.gz"})
    void aDamagedFileGivesSamplesOrACauseAndARemedy(String name) throws IOException {
        FifFixture fixture = FifFixture.measurement()
                .numbers(204, INT, 1e9, 0)
                .channel("Fz", EEG)
                .channel("Cz", EEG)
                .channel("STI", STIMULUS);
        fixture.begin(359).text(3507, "Fz").end().end();
        fixture.begin(3810)
                .numbers(3568, FLOAT, 1)
                .numbers(3569, FLOAT, 2)
                .text(206, "EDGE boundary")
                .end();
        fixture.begin(102)
                .numbers(208, INT, 7)
                .samples(SHORT, 3, 0, 60)
                .numbers(301, INT, 1)
                .samples(FLOAT, 3, 60, 120);
        DamagedFormatsTest.assertDamageGivesSamplesOrACauseAndARemedy(fixture.write(folder.resolve(name)));
    }
}
