package org.specshift.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.signal.prepare.Preparation;
import org.specshift.task.Progress;

class DamagedFormatsTest {
    /** The words by which a message says what is wrong, and those with which its last sentence says what to do. */
    private static final String CAUSE =
            "damaged|truncated|is not EDF|is not beside it|holds no|not a number|not a row of data"
                    + "|cells, but|does not fit|not a known form|occurs twice|channels; from|real numbers|larger than the memory|holds \\d+ variables|never closed|too short";

    private static final String REMEDY =
            "Export|Copy|Check|Correct|Give|Put|Save|Write|Keep|Use|Choose|If the file is sound,|Otherwise export";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "csv",
                "wide.txt",
                "emotiv.csv",
                "prices.csv",
                "npy",
                "npy.gz",
                "vhdr",
                "zip",
                "edf",
                "bdf",
                "mat",
                "v73.mat",
                "set",
                "v73.set",
                "fieldtrip.mat",
                "fieldtrip-times.mat",
                "fieldtrip.v73.mat",
                "xlsx"
            })
    void aDamagedFileGivesSamplesOrACauseAndARemedy(String format) throws IOException {
        assertDamageGivesSamplesOrACauseAndARemedy(Fixtures.write(format, folder));
    }

    static void assertDamageGivesSamplesOrACauseAndARemedy(Path file) throws IOException {
        Fixtures.open(file).close();
        byte[] sound = Files.readAllBytes(file);
        List<String> refusals = new ArrayList<>();
        for (int seed = 0; seed < Integer.getInteger("damage.runs", 60); seed++) {
            Files.write(file, damaged(sound, new SplittableRandom(seed)));
            // Any other exception is an unexpected failure, and fails the test.
            try (Source source = Fixtures.open(file)) {
                Recording recording = Preparation.defaults().apply(source, Progress.NONE);
                assertThat(Arrays.stream(recording.read(0, (int) recording.samples()))
                                .flatMapToDouble(Arrays::stream)
                                .allMatch(Double::isFinite))
                        .as("seed " + seed)
                        .isTrue();
            } catch (InputException e) {
                refusals.add(e.getMessage());
            }
        }
        assertThat(refusals)
                .isNotEmpty()
                .allSatisfy(message -> assertThat(message)
                        .matches("(?s)" + Pattern.quote(file + ": ") + ".*(" + CAUSE + ").*\\. (" + REMEDY + ") .+\\.")
                        .doesNotContain("unexpectedly", "Exception", "(null)", "java."));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "edf|300|truncated within its EDF header|Copy or export it again.",
                "bdf|1400|holds no whole data record|Copy it again.",
                "npy|200|too short for the 3 by 200 values|Export or copy it again.",
                "npy.gz|12|damaged or truncated|Export or copy it again.",
                "zip|200|damaged or truncated|Export or copy it again.",
                "xlsx|200|damaged or truncated|Export or copy it again.",
                "fieldtrip.mat|1000|damaged|Export or copy it again.",
                "v73.mat|600|its MATLAB variables cannot be read|Export or copy it again.",
                "csv|19|no rows of numbers|or set --separator and --header."
            })
    void aFileCutShortGetsItsOwnCause(String format, int length, String cause, String remedy) throws IOException {
        Path file = Fixtures.write(format, folder);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), length));
        assertThatThrownBy(() -> Fixtures.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageEndingWith(remedy);
    }

    /** Most of the harm goes to the start, where the structure is. */
    private static byte[] damaged(byte[] sound, SplittableRandom random) {
        byte[] bytes = Arrays.copyOf(sound, random.nextInt(4) == 0 ? 1 + random.nextInt(sound.length) : sound.length);
        String likely = "0123456789-.,;e\n\" =\0";
        for (int harm = random.nextInt(1, 6); harm > 0; harm--) {
            int at = (int) (bytes.length * Math.pow(random.nextDouble(), 2));
            Arrays.fill(bytes, at, Math.min(bytes.length, at + (random.nextInt(4) == 0 ? 8 : 1)), (byte)
                    (random.nextBoolean() ? random.nextInt(256) : likely.charAt(random.nextInt(likely.length()))));
        }
        return bytes;
    }
}
