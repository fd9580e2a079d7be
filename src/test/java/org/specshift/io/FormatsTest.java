package org.specshift.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.io.open.Sources;
import org.specshift.recording.Annotation;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.prepare.Preparation;
import org.specshift.task.Progress;

class FormatsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "csv, 100, 2",
        "wide.txt, , 3",
        "emotiv.csv, 100, 2",
        "npy, , 3",
        "npy.gz, , 3",
        "vhdr, 100, 2",
        "zip, 100, 2",
        "edf, 100, 2",
        "mat, 100, 3",
        "set, 100, 2",
        "bdf, 100, 2",
        "v73.mat, 100, 3",
        "v73.set, 100, 2",
        "fieldtrip.mat, 100, 2",
        "fieldtrip-times.mat, 100, 2",
        "fieldtrip.v73.mat, 100, 2",
        "xlsx, 100, 2"
    })
    void everyFormatGivesTheSameSamples(String format, Double rate, int eeg) throws IOException {
        try (Source source = Fixtures.open(Fixtures.write(format, folder))) {
            Recording recording = Preparation.defaults().apply(source, Progress.NONE);
            assertThat(recording.time() instanceof TimeAxis.Rated rated ? Double.valueOf(rated.rate()) : null)
                    .isEqualTo(rate);
            assertThat(recording.samples()).isEqualTo(Fixtures.SAMPLES);
            assertThat(recording.channels()).hasSize(eeg);
            assertThat(recording.read(20, 70)[1])
                    .containsExactly(
                            IntStream.range(20, 90)
                                    .mapToDouble(t -> Fixtures.value(1, t))
                                    .toArray(),
                            within(0.002));
        }
    }

    @Test
    void brainVisionMarkersAndJoinsLoad() throws IOException {
        Fixtures.write("vhdr", folder);
        try (Source source = Fixtures.open(folder.resolve("a.eeg"))) {
            assertThat(source.annotations())
                    .contains(new Annotation(0.5, null, "Stimulus/S, 1", false), Annotation.join(1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"set", "v73.set"})
    void eeglabEventsAndEpochsLoad(String format) throws IOException {
        try (Source source = Fixtures.open(Fixtures.write(format, folder))) {
            assertHoldsTheFixture(source);
            assertThat(source.annotations()).containsExactly(new Annotation(0.5, null, "7", false), Annotation.join(1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fieldtrip.mat", "fieldtrip-times.mat", "fieldtrip.v73.mat"})
    void fieldTripTrialsAreLaidEndToEnd(String format) throws IOException {
        try (Source source = Fixtures.open(Fixtures.write(format, folder))) {
            assertHoldsTheFixture(source);
            assertThat(source.annotations()).containsExactly(Annotation.join(1.2));
        }
    }

    @Test
    void bdfGivesItsStartUnitsAndTriggers() throws IOException {
        try (Source source = Fixtures.open(Fixtures.write("bdf", folder))) {
            assertHoldsTheFixture(source);
            assertThat(source.channels())
                    .extracting(stored -> stored.channel().unit())
                    .startsWith("uV", "uV", "mV");
            assertThat(source.time())
                    .isEqualTo(new TimeAxis.Rated(100, LocalDate.of(2024, 3, 15).atTime(9, 30, 5), List.of()));
            assertThat(source.annotations())
                    .containsExactly(
                            new Annotation(0.5, null, "Trigger 5", true),
                            new Annotation(1.5, null, "Trigger 300", true));
        }
    }

    private static void assertHoldsTheFixture(Source source) {
        for (int c = 0; c < Fixtures.CHANNELS; c++) {
            int channel = c;
            assertThat(source.channels().get(c).channel().name()).isEqualTo(Fixtures.NAMES.get(c));
            assertThat(source.read(c, 0, Fixtures.SAMPLES))
                    .containsExactly(
                            IntStream.range(0, Fixtures.SAMPLES)
                                    .mapToDouble(t -> Fixtures.value(channel, t))
                                    .toArray(),
                            within(1e-9));
        }
    }

    @Test
    void aWorkbooksDatesAreDatesAndTwoTablesNeedAChoice() throws IOException {
        Path file = folder.resolve("a.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var workbook = new org.dhatim.fastexcel.Workbook(out, "Test", "1.0")) {
            for (String name : List.of("One", "Two")) {
                var sheet = workbook.newWorksheet(name);
                sheet.value(0, 0, "When");
                sheet.value(0, 1, name);
                for (int row = 1; row < 30; row++) {
                    sheet.value(row, 0, LocalDate.of(2024, 3, row));
                    sheet.style(row, 0).format("dd/mm/yy").set();
                    sheet.value(row, 1, 10 + row);
                }
            }
        }
        assertThatThrownBy(() -> Fixtures.open(file)).hasMessageContaining("(--sheet): One, Two");
        try (Source source =
                Sources.open(file, "a", ImportOptions.GUESSED.with(ImportOptions.ITEM, "Two"), Progress.NONE)) {
            assertThat(source.channels().get(0).channel().name()).isEqualTo("Two");
            assertThat(((TimeAxis.Dated) source.time()).label(1)).isEqualTo("2024-03-02");
        }
    }

    @Test
    void limitsAndLiesAreRefused() throws IOException {
        assertThatThrownBy(() -> Fixtures.open(Fixtures.npy(folder.resolve("a.npy"), "(3, 99999999999999)")))
                .hasMessageContaining("too short");
        assertThatThrownBy(() -> Fixtures.open(Fixtures.gzip(folder.resolve("a.gz"), new byte[70 << 20])))
                .hasMessageContaining("200 times");
        assertThatThrownBy(() -> Fixtures.open(Files.writeString(folder.resolve("a.csv"), "1".repeat(5_000_000))))
                .hasMessageContaining("A line is over");
        Path header = Fixtures.write("vhdr", folder);
        Files.writeString(header, Files.readString(header).replace("Channels=3", "Channels=2000000000"));
        assertThatThrownBy(() -> Fixtures.open(header)).hasMessageContaining("2000000000 channels");
    }
}
