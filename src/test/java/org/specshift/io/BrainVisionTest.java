package org.specshift.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specshift.recording.Annotation;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;

class BrainVisionTest {
    @TempDir
    Path folder;

    private Source withMarkers(String markers, String commonInfo) throws IOException {
        Path header = Fixtures.write("vhdr", folder);
        Files.writeString(header, Files.readString(header).replace("[Binary", commonInfo + "\n[Binary"));
        Files.writeString(folder.resolve("a.vmrk"), "[Marker Infos]\n" + markers);
        return Fixtures.open(header);
    }

    @Test
    void datedSegmentsGiveTheStartAndThePauses() throws IOException {
        try (Source source = withMarkers("""
                Mk1=New Segment,,1,1,0,20231231235959250000
                Mk2=Stimulus,late,176,1,0
                Mk3=New Segment,,101,1,0,20240101000059250000
                Mk4=New Segment,,151,1,0,00000000000000000000
                """, "")) {
            assertThat(source.time())
                    .isEqualTo(new TimeAxis.Rated(
                            100,
                            LocalDate.of(2023, 12, 31).atTime(23, 59, 59, 250_000_000),
                            List.of(new TimeAxis.Resumption(100, 60))));
            assertThat(source.annotations())
                    .contains(
                            Annotation.gap(1, 59),
                            Annotation.join(60.5),
                            new Annotation(60.75, null, "Stimulus/late", false));
        }
    }

    @Test
    void epochsAreLaidEndToEndWhateverTheirDates() throws IOException {
        try (Source source = withMarkers(
                "Mk1=New Segment,,1,1,0,20240101000000000000\nMk2=New Segment,,101,1,0,20240101000100000000",
                "SegmentationType=MARKERBASED")) {
            assertThat(source.annotations()).filteredOn(Annotation::isBreak).containsExactly(Annotation.join(1));
        }
    }

    @Test
    void vAmpStoresAChannelThatItDoesNotList() throws IOException {
        Path header = Files.move(Fixtures.write("vhdr", folder), folder.resolve("a.ahdr"));
        Files.writeString(
                header,
                Files.readString(header).replace("Channels=3", "Channels=2").replace("vmrk", "amrk"));
        try (Source source = Fixtures.open(Files.move(folder.resolve("a.vmrk"), folder.resolve("a.amrk")))) {
            assertThat(source.channels()).extracting(Source.Stored::samples).containsExactly(200L, 200L);
            assertThat(source.read(1, 150, 1)).containsExactly(Fixtures.value(1, 150));
            assertThat(source.annotations()).contains(Annotation.join(1));
        }
    }

    @Test
    void aZipGivesTheFilesThatTheHeaderNames() throws IOException {
        Path zip = Fixtures.zip(
                folder.resolve("a.zip"),
                Files.write(folder.resolve("another.eeg"), new byte[60]),
                Fixtures.write("vhdr", folder),
                Files.move(folder.resolve("a.eeg"), folder.resolve("old.eeg")),
                Files.move(folder.resolve("a.vmrk"), folder.resolve("renamed.vmrk")));
        try (Source source = Fixtures.open(zip)) {
            assertThat(source.read(1, 150, 1)).containsExactly(Fixtures.value(1, 150));
            assertThat(source.annotations()).contains(Annotation.join(1));
        }
    }
}
