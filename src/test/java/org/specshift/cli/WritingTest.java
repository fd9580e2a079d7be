package org.specshift.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.io.write.AtomicFile;
import org.specshift.task.Installation;

/** Writing harms nothing, and a saved analysis is a record. */
class WritingTest {
    private static final String PRICES = "sample-data/simulated-prices.csv";

    @TempDir
    Path folder;

    /** Its samples have a stem of their own. */
    private Path brainVision() throws IOException {
        byte[] samples = new byte[2 * 4000];
        new Random(1).nextBytes(samples);
        Files.write(folder.resolve("data.eeg"), samples);
        Files.writeString(folder.resolve("a.vmrk"), "Brain Vision Data Exchange Marker File, Version 1.0\n");
        return Files.writeString(folder.resolve("a.vhdr"), """
                Brain Vision Data Exchange Header File Version 1.0
                [Common Infos]
                DataFile=data.eeg
                MarkerFile=a.vmrk
                DataFormat=BINARY
                DataOrientation=MULTIPLEXED
                NumberOfChannels=1
                SamplingInterval=10000
                [Binary Infos]
                BinaryFormat=INT_16
                [Channel Infos]
                Ch1=Cz,,1
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"data.eeg", "a.vmrk", "a.vhdr"})
    void noOutputReplacesAnInputOrItsCompanion(String name) throws IOException {
        Path header = brainVision();
        byte[] before = Files.readAllBytes(folder.resolve(name));
        Run run = Run.of("detect", header, "--summary", folder.resolve(name));
        assertThat(run.err()).contains("This is an input file");
        assertThat(run.code()).isNotZero();
        assertThat(folder.resolve(name)).hasBinaryContent(before);
    }

    @Test
    void aChecksumCoversTheCompanions() throws IOException {
        Path saved = folder.resolve("a.specshift");
        Run.of("detect", brainVision(), "--save", saved);
        assertThat(Run.of("detect", saved).err()).isEmpty();
        Files.write(folder.resolve("data.eeg"), new byte[] {1, 2}, StandardOpenOption.WRITE);
        assertThat(Run.of("detect", saved).err()).contains("The source has changed");
    }

    @Test
    void aSavedAnalysisPrintsAndExportsWhatWasSaved() throws IOException {
        Path source = Files.copy(Path.of(PRICES), folder.resolve("a.csv"));
        Path saved = folder.resolve("a.specshift");
        JsonNode found = Run.of("detect", source, "--from=2017", "--save", saved, "--format=json")
                .json();
        Run run = Run.of(
                "detect",
                saved,
                "--format=json",
                "--figure",
                folder.resolve("a.png"),
                "--report",
                folder.resolve("a.html"));
        assertThat(run.code()).isZero();
        assertThat(run.json().path("changePoints")).isNotEmpty().isEqualTo(found.path("changePoints"));
        assertThat(folder.resolve("a.png")).isNotEmptyFile();
        assertThat(Run.of("detect", saved, "--alpha=0.2").code()).isEqualTo(2);
        assertThat(Run.of("detect", saved, "--export=points=" + source).err()).contains("This is an input file");
        Files.delete(source);
        assertThat(Run.of("detect", saved).err()).contains("is no longer there");
    }

    @Test
    void everyExportIsWrittenThoughOneFailsAndTheResultIsStillPrinted() throws IOException {
        Run run = Run.of(
                "detect",
                PRICES,
                "--to=2021",
                "--rate=5",
                "--format=json",
                "--export=points=" + folder.resolve("absent/a.csv"),
                "--export=points=" + folder.resolve("a.csv"),
                "--export=points=" + folder.resolve("a.json"));
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("could not be written");
        assertThat(run.out()).hasLineCount(1).contains("changePoints");
        assertThat(folder.resolve("a.csv")).isNotEmptyFile();
        JsonNode json = new ObjectMapper().readTree(folder.resolve("a.json").toFile());
        assertThat(json.at("/preparation/to").asText()).isEqualTo("2021");
        assertThat(json.path("version").asText()).isEqualTo(Installation.version());
        assertThat(json.path("warnings").toString()).contains("the given rate is not used");
        assertThat(Run.of(
                                "detect",
                                PRICES,
                                "--summary",
                                folder.resolve("b.csv"),
                                "--export=points=" + folder.resolve("./b.csv"))
                        .err())
                .contains("Two outputs");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacingKeepsTheModeAndTheLinkAndSparesAReadOnlyFile() throws IOException {
        Path file = Files.setPosixFilePermissions(
                Files.writeString(folder.resolve("a.csv"), "old"), PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("a.csv"));
        AtomicFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        assertThatThrownBy(() -> AtomicFile.write(link, "newer")).hasMessageContaining("read-only");
        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPipeIsWrittenIntoAndStaysAPipe() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Process reader = new ProcessBuilder("cat", pipe.toString()).start();
        try {
            assertThat(Run.of("detect", PRICES, "--export=points=" + pipe).code())
                    .isZero();
            assertThat(Files.isRegularFile(pipe)).isFalse();
            assertThat(reader.inputReader(StandardCharsets.UTF_8).readLine()).startsWith("file,method,sample");
        } finally {
            reader.destroy();
        }
    }
}
