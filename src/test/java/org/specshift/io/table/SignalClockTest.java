package org.specshift.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.specshift.io.table.TableFixture.ROWS;
import static org.specshift.io.table.TableFixture.cells;
import static org.specshift.io.table.TableFixture.selected;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specshift.io.ImportOptions;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.setting.Values;
import org.specshift.signal.prepare.Account;
import org.specshift.signal.prepare.Preparation;

class SignalClockTest {
    private final TableFixture table;

    SignalClockTest(@TempDir Path folder) {
        table = new TableFixture(folder);
    }

    private String sample() {
        return cells(20 * table.random.nextGaussian(), 20 * table.random.nextGaussian());
    }

    @ParameterizedTest
    @CsvSource({"500, 10, 1e-5", "256, 32, 2e-5", "200, 100, 1e-5", "1000, 1000, 0", "128, 128, 0"})
    void stampsInPacketsGiveTheTrueRate(int rate, int packet, double withinPacket) throws IOException {
        try (Source source = table.open("timestamp,C3,C4", 8 * rate, row -> {
            int sent = (row + 7) / packet * packet;
            return String.format(
                    Locale.ROOT, "%.6f,%s", 1.6e9 + (double) sent / rate + (row + 7 - sent) * withinPacket, sample());
        })) {
            assertThat(source.time()).isEqualTo(new TimeAxis.Rated(rate));
            assertThat(selected(source)).containsExactly("C3", "C4");
        }
    }

    @Test
    void aPauseAmongPacketsIsAGap() throws IOException {
        try (Source source = table.open("time,C3,C4", 4000, row -> {
            int sent = row / 25 * 25;
            return String.format(
                    Locale.ROOT, "%.6f,%s", sent / 250.0 + (row - sent) * 1e-5 + (row < 2000 ? 0 : 20), sample());
        })) {
            assertThat(source.time().rate()).isEqualTo(250);
            assertThat(source.annotations()).singleElement().matches(gap -> Math.abs(gap.duration() - 20) < 0.2);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Time Fz Cz, 2, 500, 1",
        "Time a b, 1.953125, 512, 1",
        "time_us a b, 4000, 250, 0",
        "Time Fz Cz, 0.25, 4, 1",
        "Time Fz Cz, 0.004, 250, 0",
        "ms Fz Cz, 4, 250, 0",
        "Time a b, 2, 0, 0"
    })
    void theUnitComesFromTheNameOrTheStep(String names, double step, double rate, int doubts) throws IOException {
        try (Source source = table.open(names.replace(' ', ','), ROWS, row -> cells(row * step, sample()))) {
            assertThat(source.time().rate()).isEqualTo(rate);
            assertThat(source.warnings()).hasSize(doubts);
        }
    }

    @Test
    void minutesAndSecondsRunOnPastTheHour() throws IOException {
        try (Source source = table.open(
                "Time,a,b",
                ROWS,
                row -> String.format(
                        Locale.ROOT,
                        "%02d:%04.1f,%s",
                        (59 + (500 + row) / 600) % 60,
                        (500 + row) % 600 / 10.0,
                        sample()))) {
            assertThat(source.time()).isEqualTo(new TimeAxis.Rated(10));
        }
    }

    @Test
    void aRowOfTimesIsNoChannel() throws IOException {
        List<String> names = List.of("Time", "Fz", "Cz");
        try (Source source = table.open(
                "",
                3,
                row -> names.get(row) + ","
                        + cells(IntStream.range(0, 100)
                                .mapToObj(t -> row == 0 ? 2.0 * t : table.random.nextGaussian())
                                .toArray()))) {
            assertThat(selected(source)).containsExactly("Fz", "Cz");
            assertThat(source.time().rate()).isEqualTo(500);
        }
    }

    @Test
    void aBoardsLogWithoutNamesGivesItsEeg() throws IOException {
        try (Source source = table.open(
                "",
                1000,
                row -> cells(
                        row % 200,
                        sample(),
                        sample(),
                        0.01 * table.random.nextGaussian(),
                        0,
                        1.7e9 + row / 200.0,
                        row == 500 ? 1 : 0))) {
            assertThat(selected(source)).containsExactly("Column 2", "Column 3", "Column 4", "Column 5");
            assertThat(source.time().rate()).isEqualTo(200);
        }
    }

    @Test
    void aStrayLineIsSkippedWithAWarning() throws IOException {
        try (Source source = table.open("a,b", 51, row -> row == 20 ? "paused" : sample())) {
            assertThat(source.channels().get(0).samples()).isEqualTo(50);
            assertThat(source.warnings()).singleElement().asString().contains("line 22 ('paused')");
        }
    }

    @Test
    void aNamedColumnThatCountsBesideElectrodesIsDoubted() throws IOException {
        Path file = table.write("a.csv", "Time,Fz,Cz", ROWS, row -> cells(row, sample()));
        try (Source source =
                TableFixture.open(new ImportOptions(Values.NONE.withText(ImportOptions.TIME_COLUMN, "1")), file)) {
            assertThat(source.warnings()).singleElement().asString().contains("If they are milliseconds");
            assertThat(Account.of(source, Preparation.defaults()).notes())
                    .contains("The kind of data is eeg, from the channels' names.");
        }
    }
}
