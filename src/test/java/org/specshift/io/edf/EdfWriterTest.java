package org.specshift.io.edf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specshift.io.ImportOptions;
import org.specshift.io.open.Sources;
import org.specshift.recording.Annotation;
import org.specshift.recording.Source;
import org.specshift.task.Progress;

class EdfWriterTest {
    @TempDir
    Path folder;

    private Source open(byte[] bytes) throws IOException {
        return Sources.open(Files.write(folder.resolve("a.edf"), bytes), "a.edf", ImportOptions.GUESSED, Progress.NONE);
    }

    @Test
    void annotationsReadBackWithTheirDurations() throws IOException {
        List<Annotation> events = List.of(
                new Annotation(-0.5, null, "Before the start", false),
                new Annotation(1.00390625, null, "Change: 20 µV", false),
                new Annotation(352.79, 81.75, "Episode", false));
        try (Source source = open(EdfWriter.annotationsOnly(events, null))) {
            assertThat(source.annotations()).isEqualTo(events);
            assertThat(source.channels()).isEmpty();
            assertThat(source.warnings()).isEmpty();
        }
    }

    @Test
    void aTextCannotEndItsAnnotation() throws IOException {
        try (Source source =
                open(EdfWriter.annotationsOnly(List.of(new Annotation(1, 2.0, "a\u0014b\0c", false)), null))) {
            assertThat(source.annotations()).containsExactly(new Annotation(1, 2.0, "a b c", false));
        }
    }

    @Test
    void theHeaderStatesTheStart() {
        byte[] bytes =
                EdfWriter.annotationsOnly(List.of(), LocalDate.of(2024, 3, 15).atTime(9, 30, 5));
        assertThat(new String(bytes, StandardCharsets.ISO_8859_1).replaceAll(" +", " "))
                .isEqualTo("0 X X X X Startdate 15-MAR-2024 X X SpecShift 15.03.2409.30.05512 EDF+C 1 0 1 "
                        + "EDF Annotations -1 1 -32768 32767 3 +0\u0014\u0014\0\0");
    }

    @Test
    void timesCountFromTheHeadersWholeSecond() {
        byte[] bytes = EdfWriter.annotationsOnly(
                List.of(new Annotation(2, null, "x", false)),
                LocalDate.of(2090, 3, 15).atTime(9, 30, 5, 390_000_000));
        assertThat(new String(bytes, StandardCharsets.ISO_8859_1))
                .contains("15-MAR-2090", "15.03.yy09.30.05", "+0.39\u0014\u0014\0+2.39\u0014x\u0014");
    }
}
