package org.specshift.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.io.open.Sources;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.InputException;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;

class XdfTest {
    @TempDir
    Path folder;

    private Source open(XdfFixture fixture) throws IOException {
        return Fixtures.open(fixture.write(folder.resolve("a.xdf")));
    }

    private static XdfFixture eeg() {
        return new XdfFixture().signal(1, "Amp", "EEG", "float32", 100);
    }

    private static void assertHolds(Source source, int from, int to) {
        assertThat(source.read(1, from, to - from))
                .containsExactly(IntStream.range(from, to)
                        .mapToDouble(t -> 2 * Fixtures.value(1, t))
                        .toArray());
    }

    private static void assertOnsets(Source source, double... onsets) {
        assertThat(source.annotations().stream().mapToDouble(Annotation::onset).toArray())
                .containsExactly(onsets, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"int8, xdf", "int16, xdf", "int32, xdf", "int64, xdf", "float32, xdf", "double64, xdfz"})
    void anyWindowOfAnyNumberFormatIsReadWithStampsDeduced(String format, String extension) throws IOException {
        XdfFixture fixture = new XdfFixture()
                .signal(1, "Amp", "EEG", format, 100)
                .samples(1, 0, 2048, t -> t % 33 == 0 ? 50 + t / 100.0 : Double.NaN);
        try (Source source = Fixtures.open(fixture.write(folder.resolve("a." + extension)))) {

            assertThat(source.channels().get(1))
                    .isEqualTo(new Source.Stored(new Channel("Cz", "uV"), 100.0, 2048, true));
            assertThat(source.time())
                    .isEqualTo(new TimeAxis.Rated(100, LocalDateTime.parse("2024-03-15T09:30:05"), List.of()));
            assertHolds(source, 0, 2048);
            assertHolds(source, 1000, 1100);
            assertHolds(source, 1536, 1537);
            assertThat(source.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"EEG, '', AUX", "'', ExG, EOG"})
    void aChannelOfAnotherTypeStartsUnselected(String first, String second, String third) throws IOException {
        try (Source source = open(new XdfFixture()
                .signal(1, "Amp", "EEG", "int16", 100, first, second, third)
                .samples(1, 0, 200, t -> t / 100.0))) {
            assertThat(source.channels()).extracting(Source.Stored::selected).containsExactly(true, true, false);
        }
    }

    @Test
    void markersArePlacedByEachStreamsOwnDriftingClockDespiteABadOffset() throws IOException {
        XdfFixture fixture = eeg().markers(2, "string").markers(3, "int32").samples(1, 0, 5000, t -> 1000 + t / 100.0);
        for (int second = 0; second <= 50; second += 5) {
            fixture.offset(1, 1000 + second, second == 20 ? -990 : -993)
                    .offset(2, 300 + second, -293 + second / 1000.0);
        }
        try (Source source = open(fixture.marker(2, 340, "Tür").marker(3, 17, "12"))) {
            assertThat(source.annotations()).extracting(Annotation::text).containsExactly("12", "Tür");
            assertOnsets(source, 10, 40.04);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 105, 9000})
    void aRestartedClockLeavesAGapOfTheTrueLength(double restart) throws IOException {
        XdfFixture fixture = eeg().markers(2, "string").samples(1, 0, 2000, t -> 100 + t / 100.0);
        fixture.samples(1, 2000, 4000, t -> restart + (t - 2000) / 100.0).marker(2, 85, "after");
        IntStream.range(0, 4).forEach(i -> fixture.offset(1, 102 + 5 * i, -100));
        IntStream.range(0, 4).forEach(i -> fixture.offset(1, restart + 2 + 5 * i, 80 - restart));
        try (Source source = open(fixture)) {
            assertOnsets(source, 20, 85);
            assertThat(source.annotations().get(0).duration()).isCloseTo(60, within(1e-6));
            assertThat(source.time().sampleAt(85)).isCloseTo(2500, within(1e-3));
        }
    }

    @Test
    void jitterAndALatePacketAreNoGapsButLostSamplesAreAndTheRateIsMeasured() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        IntToDoubleFunction stamps =
                t -> (t >= 1000 && t < 1050 ? 1050 : t) / 97.0 + (t < 4000 ? 0 : 0.5) + random.nextDouble(0.01);
        try (Source source = open(eeg().samples(1, 0, 8000, stamps))) {
            assertThat(source.time().rate()).isCloseTo(97, within(0.05));
            assertThat(source.warnings()).singleElement().asString().contains("states 100 Hz");
            assertThat(source.annotations()).singleElement().satisfies(gap -> {
                assertThat(gap.onset()).isCloseTo(4000 / 97.0, within(0.05));
                assertThat(gap.duration()).isCloseTo(0.5, within(0.05));
            });
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 0})
    void stampsInPacketsGiveTheRateAndNoGaps(double stated) throws IOException {
        try (Source source = open(new XdfFixture()
                .signal(1, "Amp", "EEG", "int16", stated)
                .samples(1, 0, 6000, t -> (t - t % 50) / 100.0))) {
            assertThat(source.time().rate()).isCloseTo(100, within(0.05));
            assertThat(source.annotations()).isEmpty();
        }
    }

    @Test
    void aMarkerStaysBesideItsSampleWhenTheRateWanders() throws IOException {
        IntToDoubleFunction stamps = t -> t / 100.0 + Math.max(0, t - 4096) / 5000.0;
        XdfFixture fixture = eeg().markers(2, "string").samples(1, 0, 8192, stamps);
        try (Source source =
                open(fixture.marker(2, stamps.applyAsDouble(3000), "a").marker(2, stamps.applyAsDouble(7000), "b"))) {
            assertThat(source.annotations().stream()
                            .mapToDouble(marker -> source.time().sampleAt(marker.onset()))
                            .toArray())
                    .containsExactly(new double[] {3000, 7000}, within(0.5));
        }
    }

    @Test
    void stampsThatAreNotSecondsOrGoBackAreReported() throws IOException {
        try (Source source = open(eeg().samples(1, 0, 500, t -> 10 * t))) {
            assertThat(source.time().rate()).isEqualTo(100);
            assertThat(source.warnings()).singleElement().asString().contains("do not fit the stated 100 Hz");
        }
        try (Source source = open(eeg().samples(1, 0, 1000, t -> t % 600 / 100.0))) {
            assertThat(source.annotations()).containsExactly(Annotation.join(6));
            assertThat(source.warnings()).singleElement().asString().contains("go back");
        }
    }

    @Test
    void theOneEegStreamIsTakenAndTwoNeedAChoice() throws IOException {
        XdfFixture fixture = eeg().signal(2, "Eyes", "Gaze", "int16", 50).signal(3, "Amp", "EEG", "int16", 200);
        fixture.samples(2, 0, 100, t -> t / 50.0).samples(1, 0, 200, t -> t / 100.0);
        try (Source source = open(fixture)) {
            assertHolds(source, 0, 200);
            assertThat(source.warnings()).singleElement().asString().endsWith("(--variable): Eyes.");
        }
        Path file = fixture.samples(3, 0, 400, t -> t / 200.0).write(folder.resolve("b.xdf"));
        assertThatThrownBy(() -> Fixtures.open(file))
                .isInstanceOfSatisfying(
                        InputException.class,
                        fault -> assertThat(fault.isUnsure()).isTrue())
                .hasMessageEndingWith("(--variable): Amp, Eyes, Amp #2.");
        try (Source source =
                Sources.open(file, "b", ImportOptions.GUESSED.with(ImportOptions.ITEM, "Amp #2"), Progress.NONE)) {
            assertThat(source.notes()).contains("The samples come from the stream Amp #2.");
            assertThat(source.time().rate()).isEqualTo(200);
        }
    }

    @Test
    void aTruncatedLastChunkGivesItsWholeSamples() throws IOException {
        Path file = eeg().samples(1, 0, 200, t -> t / 100.0).write(folder.resolve("a.xdf"));
        int boundaryChunk = 23;
        int sample = 21;
        Files.write(
                file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - boundaryChunk - 9 * sample - 5));
        try (Source source = Fixtures.open(file)) {
            assertThat(source.channels().get(0).samples()).isEqualTo(190);
            assertHolds(source, 0, 190);
            assertThat(source.warnings()).singleElement().asString().contains("truncated");
        }
    }

    @Test
    void entitiesDeepNestingAndAFileOfMarkersAreRefused() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "2024-03-15T09:30:05");
        String entity =
                "<!DOCTYPE info [<!ENTITY x SYSTEM '" + other.toUri() + "'>]><info><datetime>&x;</datetime></info>";
        assertThatThrownBy(() -> open(new XdfFixture(entity))).hasMessageContaining("well-formed XML");
        assertThatThrownBy(() -> open(new XdfFixture("<a>".repeat(500) + "</a>".repeat(500))))
                .hasMessageContaining("well-formed XML");
        assertThatThrownBy(() -> open(eeg().markers(2, "string").marker(2, 1, "go")))
                .hasMessageContaining("holds no stream with samples");
    }

    @Test
    void aDamagedFileGivesSamplesOrACauseAndARemedy() throws IOException {
        XdfFixture fixture = eeg().markers(2, "string");
        fixture.offset(1, 0, 1)
                .offset(1, 5, 1)
                .marker(2, 2, "go")
                .samples(1, 0, 600, t -> t % 3 == 0 ? t / 100.0 : Double.NaN);
        DamagedFormatsTest.assertDamageGivesSamplesOrACauseAndARemedy(fixture.write(folder.resolve("a.xdf")));
    }
}
