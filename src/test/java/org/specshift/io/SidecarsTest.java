package org.specshift.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specshift.io.open.Sources;
import org.specshift.recording.Annotation;
import org.specshift.recording.Source;
import org.specshift.task.Progress;

class SidecarsTest {
    @TempDir
    Path study;

    private Path recording() throws IOException {
        return new EdfFixture()
                .eeg("F3", "F4", "O1..", "O2")
                .write(Files.createDirectories(study.resolve("sub-01/eeg")).resolve("sub-01_task-rest_run-1_eeg.edf"));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(study.resolve(name), text);
    }

    @Test
    void theNearestSidecarsAreReadAndReported() throws IOException {
        Path file = recording();
        write("sub-01/eeg/sub-01_task-rest_run-2_channels.tsv", "name\tstatus\nF3\tbad\n");
        write("sub-01/eeg/sub-01_channels.tsv", "name\tstatus\nO2\tbad\n");
        Path channels = write(
                "sub-01/eeg/sub-01_task-rest_channels.tsv",
                "\ufeffname\ttype\tstatus\r\nO1..\tEEG\tbad\r\nf4\tVEOG\tgood\r\nF3\tn/a\tn/a\r\n");
        Path events = write(
                "task-rest_events.tsv",
                "onset\tduration\ttrial_type\tvalue\n2.5\tn/a\tgo\t1\nn/a\t1\tlost\t2\n7\t1.5\tn/a\t3\n");
        List<Path> read = new ArrayList<>();
        try (Source source = Sources.open(List.of(file.toString()), ImportOptions.GUESSED, Progress.NONE, read::add)) {
            assertThat(BrainChannelsTest.selected(source)).containsExactly("F3", "O2");
            assertThat(source.annotations())
                    .containsExactly(new Annotation(2.5, null, "go", false), new Annotation(7, 1.5, "3", false));
            assertThat(BrainChannelsTest.said(source))
                    .contains("marked bad in sub-01_task-rest_channels.tsv", "for want of an onset: 1");
        }
        assertThat(read).containsExactlyInAnyOrder(file, channels, events);
    }

    @Test
    void anImplantedContactIsAnalysedWhateverItsName() throws IOException {
        Path file = new EdfFixture().eeg("Fz", "Cz", "ACC1", "ECG").write(study.resolve("sub-01_ieeg.edf"));
        write("sub-01_channels.tsv", "name\ttype\nACC1\tSEEG\nECG\tEEG\n");
        try (Source source = Fixtures.open(file)) {
            assertThat(BrainChannelsTest.selected(source)).containsExactly("Fz", "Cz", "ACC1");
        }
    }

    @Test
    void sidecarsAreFoundInAZip() throws IOException {
        Path zip = Fixtures.zip(
                study.resolve("a.zip"), recording(), write("sub-01_channels.tsv", "name\tstatus\nO2\tbad\n"));
        try (Source source = Fixtures.open(zip)) {
            assertThat(BrainChannelsTest.selected(source)).containsExactly("F3", "F4", "O1");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "label,status;F3,bad|no column 'name'",
                "name,status;Cz,bad|names none of the channels",
                "name,status;F3,bad;F4,bad;O1,bad;O2,bad|no good brain channel"
            })
    void aSidecarThatCannotBeFollowedGivesAWarning(String table, String warning) throws IOException {
        Path file = recording();
        write("sub-01/eeg/sub-01_channels.tsv", table.replace(',', '\t').replace(';', '\n'));
        try (Source source = Fixtures.open(file)) {
            assertThat(BrainChannelsTest.selected(source)).hasSize(4);
            assertThat(source.warnings()).singleElement().asString().contains(warning);
        }
    }
}
