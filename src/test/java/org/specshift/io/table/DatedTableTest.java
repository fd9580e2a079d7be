package org.specshift.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.specshift.io.table.TableFixture.ROWS;
import static org.specshift.io.table.TableFixture.cells;
import static org.specshift.io.table.TableFixture.dates;
import static org.specshift.io.table.TableFixture.day;
import static org.specshift.io.table.TableFixture.selected;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.recording.Source;
import org.specshift.signal.Robust;

class DatedTableTest {
    private final TableFixture table;

    DatedTableTest(@TempDir Path folder) {
        table = new TableFixture(folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ISIN,Währung,Quelle,Art,Stand,Wert|X%d,EUR,b,c,%s,%s|X0 Wert;X1 Wert;X2 Wert",
                "gvkey,datadate,prc|00%d,%s,%s|000;001;002"
            })
    void aLongTableTakesAnyKey(String header, String form, String names) throws IOException {
        List<double[]> prices = List.of(table.prices(10), table.prices(20), table.prices(30));
        try (Source source = table.open(
                header,
                3 * ROWS,
                row -> String.format(Locale.ROOT, form, row % 3, day(row / 3), prices.get(row % 3)[row / 3]))) {
            assertThat(String.join(";", selected(source))).isEqualTo(names);
            assertThat(source.read(2, 0, ROWS)).containsExactly(prices.get(2), within(1e-9));
        }
    }

    @Test
    void neitherTheSideOfATradeNorTheHourIsAKey() throws IOException {
        double[] price = table.prices(10);
        try (Source source = table.open(
                "time,side,price",
                ROWS,
                row -> cells(
                        day(0).atTime(10, 0).plusSeconds(row - row / 10), row % 2 == 0 ? "buy" : "sell", price[row]))) {
            assertThat(selected(source)).containsExactly("price");
        }
        try (Source source =
                table.open("Date,Hour,Load", ROWS, row -> cells(day(row / 24), row % 24 + 1, price[row]))) {
            assertThat(selected(source)).containsExactly("Load");
            assertThat(dates(source).get(25)).isEqualTo(day(1).atTime(1, 0));
        }
    }

    @Test
    void aKeyMayTakeTwoColumnsOfWhichOneNamesTheField() throws IOException {
        double[] price = table.prices(10);
        try (Source source = table.open(
                "day,firm,item,value",
                4 * ROWS,
                row -> cells(
                        day(row / 4), "F" + row % 2, row % 4 < 2 ? "volume" : "close", price[row / 4] + row % 4))) {
            assertThat(selected(source)).containsExactly("F0 value", "F1 value");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Date,A,Date,B", "A,,B,\nDate,Last,Date,Last", "A,,B,"})
    void seriesWithTheirOwnDatesAreLinedUp(String header) throws IOException {
        try (Source source = table.open(
                header,
                40,
                row -> cells(day(row), 10 + row % 3, row < 30 ? cells(day(row + 10), 100 + row % 4) : ","))) {
            assertThat(selected(source)).containsExactly("A", "B");
            assertThat(source.read(1, 9, 3)).containsExactly(Double.NaN, 100, 101);
            assertThat(dates(source)).hasSize(40);
        }
    }

    @Test
    void yearsAlongTheTopAreDates() throws IOException {
        String years = cells(IntStream.range(1980, 2000).boxed().toArray());
        try (Source source = table.open(
                "Measure,Country," + years,
                3,
                row -> cells(
                        "Output",
                        "C" + row,
                        cells(table.random.doubles(19).boxed().toArray()),
                        ".."))) {
            assertThat(selected(source)).containsExactly("C0", "C1", "C2");
            assertThat(dates(source))
                    .hasSize(20)
                    .startsWith(LocalDate.of(1980, 1, 1).atStartOfDay());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Year,Month,A|1999,11;1999,12;2000,1|1999-11-01;1999-12-01;2000-01-01",
                "Jahr,Quartal,A|1999,3;1999,4;2000,1|1999-07-01;1999-10-01;2000-01-01",
                "Date,A|1871.09;1871.1;1871.11|1871-09-01;1871-10-01;1871-11-01",
                "Year,A|1990.25;1990.5;1990.75|1990-04-01;1990-07-01;1990-10-01",
                "x,A|1903;1902;1901|1901-01-01;1902-01-01;1903-01-01",
                "Date,A|Dec-29;Jan-30;Feb-30|1929-12-01;1930-01-01;1930-02-01",
                "Date,A|4Q99;1Q00;2Q00|1999-10-01;2000-01-01;2000-04-01",
                "Date,A|16:00;2019/01/04;2019/01/03;2019/01/02|2019-01-02;2019-01-03;2019-01-04"
            })
    void periodsAreDated(String header, String written, String meant) throws IOException {
        String[] stamps = written.split(";", -1);
        try (Source source = table.open(header, stamps.length, row -> cells(stamps[row], table.random.nextDouble()))) {
            assertThat(dates(source))
                    .extracting(date -> date.toLocalDate().toString())
                    .containsExactly(meant.split(";", -1));
            assertThat(selected(source)).containsExactly("A");
            assertThat(source.warnings())
                    .hasSize(stamps.length - 3)
                    .allMatch(warning -> warning.contains("line 2 ('16:00')"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"yy/MM/dd", "dd.MM.yy", "MM-dd-yy"})
    void threeShortNumbersAreReadInTheOrderThatRunsOn(String form) throws IOException {
        try (Source source = table.open(
                "Date,A",
                ROWS,
                row -> cells(DateTimeFormatter.ofPattern(form).format(day(row)), table.random.nextDouble()))) {
            assertThat(dates(source))
                    .startsWith(day(0).atStartOfDay())
                    .endsWith(day(ROWS - 1).atStartOfDay());
        }
    }

    @Test
    void workingDaysTellTheCentury() {
        List<LocalDateTime> old = IntStream.range(0, 200)
                .mapToObj(row -> day(row).minusWeeks(5200).atStartOfDay())
                .toList();
        assertThat(Centuries.place(old.stream().map(date -> date.plusYears(100)).toList(), 2026))
                .isEqualTo(old);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theHourThatClocksRepeatStaysInOrder(boolean newestFirst) throws IOException {
        ZonedDateTime start = ZonedDateTime.of(2022, 10, 29, 20, 0, 0, 0, ZoneId.of("Europe/Berlin"));
        double[] price = table.prices(10);
        try (Source source = table.open("Date,A", ROWS, line -> {
            int row = newestFirst ? ROWS - 1 - line : line;
            return cells(start.plusMinutes(5L * row).toLocalDateTime(), price[row]);
        })) {
            assertThat(source.read(0, 0, ROWS)).containsExactly(price, within(1e-4));
            assertThat(source.notes()).anyMatch(note -> note.contains("change of clocks"));
        }
    }

    @Test
    void codesAreMissingOnlyWhereNoValueComesNear() throws IOException {
        try (Source source = table.open(
                "Date,R,P",
                100,
                row -> cells(
                        day(row),
                        row == 5 ? "-66" : row == 6 ? "C" : 0.02 * table.random.nextGaussian(),
                        990 + row % 10))) {
            assertThat(source.read(0, 5, 2)).containsExactly(Double.NaN, Double.NaN);
            assertThat(source.read(1, 9, 1)).containsExactly(999);
            assertThat(source.warnings()).hasSize(2).allMatch(warning -> warning.contains("missing"));
        }
    }

    @Test
    void aMinusThatMarksAPriceIsDroppedAndASpreadsIsKept() throws IOException {
        double[] price = table.prices(30);
        double[] other = table.prices(30);
        double middle = Robust.median(other);
        try (Source source = table.open(
                "Date,P,S",
                ROWS,
                row -> cells(day(row), row % 9 == 0 ? -price[row] : price[row], other[row] - middle))) {
            assertThat(source.read(0, 0, ROWS)).containsExactly(price, within(1e-4));
            assertThat(Arrays.stream(source.read(1, 0, ROWS)).filter(value -> value < 0))
                    .hasSize(ROWS / 2);
        }
    }
}
