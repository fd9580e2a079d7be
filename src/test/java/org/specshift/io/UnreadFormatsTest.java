package org.specshift.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.specshift.recording.InputException;
import org.specshift.recording.Source;

class UnreadFormatsTest {
    private static final String TABLE = "1,2\n3,5\n4,1\n".repeat(20);

    @TempDir
    Path folder;

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content, StandardCharsets.ISO_8859_1);
    }

    static Stream<Arguments> signatures() {
        return Stream.of(
                Arguments.of("GDF 2.20", "GDF", "read_raw_gdf"),
                Arguments.of("Version 3.0\0", "Neuroscan", "read_raw_cnt"),
                Arguments.of("RIFF\n\1\0\0CNT ", "ANT Neuro", "read_raw_ant"),
                Arguments.of("\0\0\0\4\7\336\0\4\0\10", "EGI raw", "read_raw_egi"),
                Arguments.of("EEG-1100A V01.00", "Nihon Kohden", "read_raw_nihon"),
                Arguments.of("[ELECTRODE]\r\n0000=Fp1\r\n", "Nihon Kohden", "read_raw_nihon"),
                Arguments.of("[FileInfo]\r\nFile=a.dat\r\n", "Persyst", "read_raw_persyst"),
                Arguments.of("# Curry\nFILE_VERSION START\n", "Curry", "read_raw_curry"),
                Arguments.of("PAR1\25\4", "Parquet", "to_csv"),
                Arguments.of("\320\317\21\340\241\261\32\341", "xls", "Save it as xlsx"));
    }

    @ParameterizedTest
    @MethodSource("signatures")
    void theContentTellsTheFormatUnderAnyName(String head, String format, String remedy) throws IOException {
        Path file = write("a.txt", head + TABLE);
        assertThatThrownBy(() -> Fixtures.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(format, "does not read", remedy);
    }

    @ParameterizedTest
    @CsvSource({
        "a.lay, Persyst",
        "a.dap, Curry",
        "a.cdt.dpa, Curry",
        "a.rs3, Curry",
        "A.21E, Nihon Kohden",
        "a.pnt, Nihon Kohden",
        "a.cnt, Neuroscan"
    })
    void aSidecarIsNoTable(String name, String format) throws IOException {
        Path file = write(name, TABLE);
        assertThatThrownBy(() -> Fixtures.open(file)).hasMessageContaining(format);
    }

    @ParameterizedTest
    @CsvSource({"a.dat, a.lay, Persyst", "a.dat, a.dap, Curry", "A.LOG, A.21E, Nihon Kohden", "a.trg, a.cnt, ANT Neuro"
    })
    void aCommonExtensionIsRefusedOnlyBesideTheRestOfItsSet(String name, String beside, String format)
            throws IOException {
        Path file = write(name, TABLE);
        try (Source source = Fixtures.open(file)) {
            assertThat(source.channels()).hasSize(2);
        }
        write(beside, "");
        assertThatThrownBy(() -> Fixtures.open(file)).hasMessageContaining(format);
    }

    @Test
    void anMffFolderIsNamedFromOutsideAndInside() throws IOException {
        Path bundle = Files.createDirectory(folder.resolve("a.mff"));
        Path signal = write("a.mff/signal1.bin", "\1\0\0\0");
        assertThatThrownBy(() -> Fixtures.open(bundle)).hasMessageContaining("EGI MFF");
        assertThatThrownBy(() -> Fixtures.open(signal)).hasMessageContaining("EGI MFF");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"a.xls|A,B", "a.csv|PAR1,PAR2", "a.csv|XDF: left,right", "a.raw|A,B"})
    void aTableThatOnlyResemblesOneOpens(String name, String header) throws IOException {
        try (Source source = Fixtures.open(write(name, header + "\n" + TABLE))) {
            assertThat(source.channels()).hasSize(2);
        }
    }
}
