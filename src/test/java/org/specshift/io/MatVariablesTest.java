package org.specshift.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.io.open.Sources;
import org.specshift.recording.Annotation;
import org.specshift.recording.Source;
import org.specshift.task.Progress;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

class MatVariablesTest {
    @TempDir
    Path folder;

    private Path write(MatFile variables) throws IOException {
        Path file = folder.resolve("a.mat");
        Mat5.writeToFile(variables, file.toFile());
        return file;
    }

    private static Source open(Path file, String variable) {
        return Sources.open(file, "a", ImportOptions.GUESSED.with(ImportOptions.ITEM, variable), Progress.NONE);
    }

    /** The fixture's values, with its channels and times along the given dimensions, and epochs along any third. */
    private static Matrix array(int[] shape, int channels, int time) {
        Matrix array = Mat5.newMatrix(shape);
        for (int i = 0; i < array.getNumElements(); i++) {
            int[] at = {i % shape[0], i / shape[0] % shape[1], i / shape[0] / shape[1]};
            array.setDouble(i, Fixtures.value(at[channels], at[time] + shape[time] * at[3 - channels - time]));
        }
        return array;
    }

    private static Matrix times(int count, double step) {
        Matrix times = Mat5.newMatrix(1, count);
        IntStream.range(0, count).forEach(t -> times.setDouble(t, t * step - 0.2));
        return times;
    }

    private static double[] values(int channel, int count) {
        return IntStream.range(0, count)
                .mapToDouble(t -> Fixtures.value(channel, t))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"3, 50, 4, 0, 1", "50, 3, 4, 1, 0", "4, 3, 50, 1, 2", "3, 50, 60, 0, 1"})
    void epochsAreLaidEndToEnd(int first, int second, int third, int channels, int time) throws IOException {
        MatFile variables = Mat5.newMatFile()
                .addArray("x", array(new int[] {first, second, third}, channels, time))
                .addArray("times", times(50, 0.01));
        try (Source source = Fixtures.open(write(variables))) {
            assertThat(source.channels()).hasSize(3);
            assertThat(source.time().rate()).isEqualTo(100);
            assertThat(source.read(2, 0, 200)).containsExactly(values(2, 200));
            assertThat(source.annotations()).startsWith(Annotation.join(0.5), Annotation.join(1));
        }
    }

    @Test
    void labelsSettleWhichDimensionHoldsTheChannels() throws IOException {
        MatFile variables = Mat5.newMatFile()
                .addArray("x", array(new int[] {3, 4, 50}, 0, 2))
                .addArray(
                        "ch_names",
                        Mat5.newCell(1, 3)
                                .set(0, Mat5.newString("Fz"))
                                .set(1, Mat5.newString("EOG"))
                                .set(2, Mat5.newString("Pz")));
        try (Source source = Fixtures.open(write(variables))) {
            assertThat(BrainChannelsTest.selected(source)).containsExactly("Fz", "Pz");
            assertThat(source.read(2, 0, 200)).containsExactly(values(2, 200));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void elementsOfStructAndCellArraysAreOffered(boolean hdf) throws IOException {
        Struct runs = Mat5.newStruct(1, 2);
        for (int run = 0; run < 2; run++) {
            runs.set("x", run, array(new int[] {2 + run, 80}, 0, 1)).set("fs", run, Mat5.newScalar(100 + run));
        }
        MatFile variables = Mat5.newMatFile()
                .addArray("runs", runs)
                .addArray("more", Mat5.newCell(1, 1).set(0, array(new int[] {80, 4}, 1, 0)));
        Path file = hdf ? Mat73Fixture.write(variables, folder.resolve("a.mat")) : write(variables);
        assertThatThrownBy(() -> Fixtures.open(file)).hasMessageContainingAll("runs(1).x, runs(2).x", "more{1}");
        try (Source second = open(file, "runs(2).x");
                Source first = open(file, "runs.x")) {
            assertThat(second.channels()).extracting(Source.Stored::rate).containsExactly(101.0, 101.0, 101.0);
            assertThat(first.channels()).extracting(Source.Stored::rate).containsExactly(100.0, 100.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.004, 250", "4, 0"})
    void aColumnOfTimesIsNoChannel(double step, double rate) throws IOException {
        Matrix table = array(new int[] {300, 3}, 1, 0);
        IntStream.range(0, 300).forEach(t -> table.setDouble(t, 2, (float) (10 + t * step)));
        try (Source source = Fixtures.open(write(Mat5.newMatFile().addArray("x", table)))) {
            assertThat(BrainChannelsTest.selected(source)).containsExactly("Channel 1", "Channel 2");
            assertThat(source.time().rate()).isCloseTo(rate, within(1e-3));
        }
    }

    @Test
    void eeglabsNumericBoundaryAndChannelTypesCount() throws IOException {
        Struct set = Mat5.newStruct()
                .set("nbchan", Mat5.newScalar(2))
                .set("srate", Mat5.newScalar(100))
                .set("pnts", Mat5.newScalar(200))
                .set("data", array(new int[] {2, 200}, 0, 1))
                .set(
                        "chanlocs",
                        Mat5.newStruct(1, 2)
                                .set("type", 0, Mat5.newString("EOG"))
                                .set("type", 1, Mat5.newString("EEG")))
                .set(
                        "event",
                        Mat5.newStruct()
                                .set("type", Mat5.newScalar(-99))
                                .set("latency", Mat5.newScalar(50.5))
                                .set("duration", Mat5.newScalar(700)));
        try (Source source = Fixtures.open(write(Mat5.newMatFile().addArray("EEG", set)))) {
            assertThat(BrainChannelsTest.selected(source)).containsExactly("Channel 2");
            assertThat(source.annotations())
                    .containsExactly(new Annotation(0.495, null, "-99", false), Annotation.join(0.5));
        }
    }

    @Test
    void bigEndianIntegersAreRead() throws IOException {
        Matrix counts = Mat5.newMatrix(new int[] {1, 3}, MatlabType.Int16);
        counts.setLong(1, -300);
        Path file = folder.resolve("a.mat");
        try (var sink = Sinks.newStreamingFile(file.toFile()).order(ByteOrder.BIG_ENDIAN)) {
            Mat5.newWriter(sink).writeMat(Mat5.newMatFile().addArray("x", counts));
        }
        try (Source source = Fixtures.open(file)) {
            assertThat(source.read(0, 0, 3)).containsExactly(0, -300, 0);
        }
    }

    /** The places of the first variable's length, its rows, and the length of its values. */
    @ParameterizedTest
    @ValueSource(ints = {132, 160, 180})
    void aClaimBeyondTheFileIsDamageNotAWantOfMemory(int place) throws IOException {
        Path file = Fixtures.write("mat", folder);
        Files.write(
                file,
                ByteBuffer.wrap(Files.readAllBytes(file))
                        .order(ByteOrder.nativeOrder())
                        .putInt(place, 2_000_000_000)
                        .array());
        assertThatThrownBy(() -> Fixtures.open(file))
                .hasMessageMatching(".*damaged.*(claims more than the file holds|does not fit its values).*");
    }

    @Test
    void anObjectIsRefusedByItsClass() {
        Path file = folder.resolve("a.mat");
        assertThatThrownBy(() -> Fixtures.open(Mat73Fixture.writeObject("prices", "timetable", file)))
                .hasMessageContainingAll("prices (timetable)", "CSV");
    }
}
