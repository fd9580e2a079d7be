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
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.recording.Source;

class QuoteFieldsTest {
    private final TableFixture table;

    QuoteFieldsTest(@TempDir Path folder) {
        table = new TableFixture(folder);
    }

    private String bar(String order, double[] close, int row) {
        double open = close[Math.max(0, row - 1)] * (1 + 0.002 * table.random.nextGaussian());
        Map<Character, Object> fields = Map.of(
                'o',
                open,
                'h',
                Math.max(open, close[row]) * (1 + 0.005 * table.random.nextDouble()),
                'l',
                Math.min(open, close[row]) * (1 - 0.005 * table.random.nextDouble()),
                'c',
                close[row],
                'v',
                1000 + table.random.nextInt(9000));
        return cells(order.chars().mapToObj(field -> fields.get((char) field)).toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|ohlcv",
                "''|lhocv",
                "Tarih,Şimdi,Hacim,Açılış,Yüksek,Düşük|cvohl",
                "Datum,Erster,Hoch,Tief,Schlusskurs,Stücke|ohlcv",
                "Дата,Откр,Макс,Мин,Закр|ohlc",
                "Date,X_Open,X_High,X_Low,X_Close,X_Volume|ohlcv",
                "Date,Close X,Volume X,Low X|cvl"
            })
    void theCloseIsFoundInAnyOrderAndLanguage(String header, String order) throws IOException {
        double[] close = table.prices(40);
        try (Source source = table.open(header, ROWS, row -> day(row) + "," + bar(order, close, row))) {
            assertThat(selected(source)).hasSize(1);
            assertThat(source.channels().get(order.indexOf('c')).selected()).isTrue();
            assertThat(source.leftOutNotes()).singleElement().asString().contains("other quote fields");
        }
    }

    @Test
    void anotherInstrumentBesideQuotesIsKeptAndAnAverageIsNot() throws IOException {
        double[] close = table.prices(40);
        double[] gold = table.prices(1200);
        try (Source source = table.open(
                "Date,Open,High,Low,Close,Mean,Gold Price,Prev Close,close_time",
                ROWS,
                row -> cells(
                        day(row),
                        bar("ohlc", close, row),
                        Arrays.stream(close, Math.max(0, row - 20), row + 1)
                                .average()
                                .orElseThrow(),
                        gold[row],
                        close[Math.max(0, row - 1)],
                        1_600_000_059 + 60 * row))) {
            assertThat(selected(source)).containsExactly("Close", "Gold Price");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Tarih,Fiyat,Hacim", "Date,X,X_Volume", ""})
    void aVolumeIsKnownByItsValues(String header) throws IOException {
        double[] price = table.prices(40);
        try (Source source = table.open(header, ROWS, row -> cells(day(row), price[row], table.random.nextInt(5000)))) {
            assertThat(source.channels()).extracting(Source.Stored::selected).containsExactly(true, false);
        }
    }

    @Test
    void aCurveOfYieldsIsNoBar() throws IOException {
        double[] common = table.prices(3);
        try (Source source = table.open(
                "Date,a,b,c,d",
                ROWS,
                row -> day(row) + ","
                        + cells(IntStream.range(0, 4)
                                .mapToObj(i -> common[row] + 0.02 * i + 0.01 * table.random.nextGaussian())
                                .toArray()))) {
            assertThat(selected(source)).hasSize(4);
        }
    }

    @Test
    void tickersThatSoundLikeFieldsAreKeptAndRowNumbersAreNot() throws IOException {
        List<double[]> prices = Stream.generate(() -> table.prices(50)).limit(5).toList();
        try (Source source = table.open(
                ",Date,LOW,BID,MO,Index,OPEN",
                ROWS,
                row -> cells(
                        row + row / 7,
                        day(row),
                        cells(prices.stream().map(one -> one[row]).toArray())))) {
            assertThat(selected(source)).containsExactly("LOW", "BID", "MO", "Index", "OPEN");
        }
    }

    @Test
    void returnsOfAPriceInTheTableAreLeftOut() throws IOException {
        double[] price = table.prices(50);
        try (Source source = table.open(
                "Date,P,Move,Other",
                ROWS,
                row -> cells(
                        day(row),
                        price[row],
                        row == 0 ? "" : 100 * Math.log(price[row] / price[row - 1]),
                        table.random.nextGaussian()))) {
            assertThat(selected(source)).containsExactly("P", "Other");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Stamp,Bid,Ask|3|Bid", "Stamp,A,B|1|A B"})
    void quotesSecondsApartAreNoSignal(String header, int perSecond, String analysed) throws IOException {
        double[] first = table.prices(50);
        double[] second = table.prices(50);
        try (Source source = table.open(
                header,
                ROWS,
                row -> cells(day(0).atTime(10, 0).plusSeconds(row / perSecond), first[row], second[row]))) {
            assertThat(dates(source)).hasSize(ROWS);
            assertThat(source.read(0, 0, ROWS)).containsExactly(first, within(1e-4));
            assertThat(String.join(" ", selected(source))).isEqualTo(analysed);
        }
    }
}
