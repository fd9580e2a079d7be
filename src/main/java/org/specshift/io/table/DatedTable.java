package org.specshift.io.table;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.io.decode.Signals;
import org.specshift.io.table.TextRows.Row;
import org.specshift.recording.Channel;
import org.specshift.recording.InputException;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;

/** A table with a date on each row: a column for each price, a vendor's quotes, or a row for each ticker and day. */
final class DatedTable {
    /** The fields that stand for an instrument's price, the best first. */
    private static final List<Pattern> CLOSES = Stream.of(
                    "adj\\w*\\.?[ _]?close|adjusted", "close|close/last|last|zamkniecie|schluss\\w*|px_last", "price")
            .map(field -> Pattern.compile("(?i)<?(" + field + ")>?\\**"))
            .toList();

    private static final Pattern NOT_PRICE = Pattern.compile("(?i)<?(vol(ume|\\.)?|index|unnamed: 0|time|per)>?");
    private static final Pattern TICKER = Pattern.compile("(?i)<?(ticker|symbol|name|stock|code|asset)>?");

    private final TableBody body;
    private final TableLayout layout;
    private final int dateColumn;
    private final int tickerColumn;
    private final int timeColumn;

    private record Series(String name, int column, Map<LocalDateTime, Double> values) {}

    DatedTable(TableBody body, int dateColumn) {
        this.body = body;
        this.dateColumn = dateColumn;
        layout = body.layout();
        tickerColumn = column(column -> TICKER.matcher(layout.name(column)).matches());
        timeColumn = column(column -> column != dateColumn
                && (DateCells.isTimeOfDay(layout.sample().get(0).cell(column))
                        || (layout.name(column).matches("(?i)<?time>?")
                                && layout.sample().get(0).cell(column).matches("\\d{6}"))));
    }

    Source read(Progress progress) throws IOException {
        int[] columns = IntStream.range(0, layout.width())
                .filter(column -> column != dateColumn && column != tickerColumn && layout.isNumeric(column))
                .toArray();
        body.warnOfText(dateColumn, tickerColumn, timeColumn);
        List<String> stamps = new ArrayList<>();
        List<String> tickers = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        body.forEach(progress, row -> DateCells.isDate(row.cell(dateColumn)), row -> {
            stamps.add(row.cell(dateColumn) + (timeColumn < 0 ? "" : " " + row.cell(timeColumn)));
            tickers.add(tickerColumn < 0 ? "" : row.cell(tickerColumn));
            rows.add(Arrays.stream(columns)
                    .mapToDouble(column -> value(row, column))
                    .toArray());
        });
        List<LocalDateTime> dates = DateCells.parse(stamps, body.text().file());
        Map<String, List<Series>> byTicker = new LinkedHashMap<>();
        body.text().file().requireChannels((double) Set.copyOf(tickers).size() * Math.max(1, columns.length));
        for (int row = 0; row < rows.size(); row++) {
            List<Series> series = byTicker.computeIfAbsent(
                    tickers.get(row),
                    ticker -> Arrays.stream(columns)
                            .mapToObj(column -> new Series(name(ticker, column), column, new HashMap<>()))
                            .toList());
            for (int i = 0; i < columns.length; i++) {
                put(series.get(i), dates.get(row), rows.get(row)[i], stamps.get(row));
            }
        }
        body.warnOfEmpty(byTicker.values().stream()
                .flatMap(List::stream)
                .filter(series -> series.values.isEmpty() && !series.name.isEmpty())
                .map(Series::name)
                .toList());
        return source(
                byTicker.values().stream()
                        .flatMap(List::stream)
                        .filter(series -> !series.values.isEmpty())
                        .toList(),
                List.copyOf(new TreeSet<>(dates)));
    }

    private void put(Series series, LocalDateTime date, double value, String stamp) {
        Double earlier = Double.isNaN(value) ? null : series.values.put(date, value);
        if (earlier != null && earlier != value) {
            throw new InputException(
                    body.text().name(),
                    "The date " + stamp + " occurs twice, with different values of " + series.name + ".",
                    "Keep one row a date, or add a Ticker column.");
        }
    }

    private double value(Row row, int column) {
        double value = body.number(row, column);
        // The codes for a missing return in Kenneth French's tables.
        return value == -99.99 || value == -999 ? Double.NaN : value;
    }

    private Source source(List<Series> all, List<LocalDateTime> dates) {
        List<String> names = Signals.uniqueNames(all.stream().map(Series::name).toList());
        Pattern close = bestClose();
        List<Source.Stored> channels = new ArrayList<>();
        double[][] values = new double[all.size()][];
        for (int i = 0; i < values.length; i++) {
            Series series = all.get(i);
            boolean unnamedIndex =
                    series.column < dateColumn && layout.name(series.column).isEmpty();
            boolean selected =
                    close != null ? isField(series.column, close) : !isField(series.column, NOT_PRICE) && !unnamedIndex;
            channels.add(new Source.Stored(new Channel(names.get(i), ""), null, dates.size(), selected));
            values[i] = dates.stream()
                    .mapToDouble(date -> series.values.getOrDefault(date, Double.NaN))
                    .toArray();
        }
        return new Source(
                body.text().name(),
                channels,
                new TimeAxis.Dated(dates),
                List.of(),
                body.warnings(),
                Source.held(values),
                () -> {});
    }

    /** The field that holds prices, or null where columns are not quote fields. */
    private @Nullable Pattern bestClose() {
        return CLOSES.stream()
                .filter(close -> column(column -> column != dateColumn && isField(column, close)) >= 0)
                .findFirst()
                .orElse(null);
    }

    private boolean isField(int column, Pattern field) {
        return layout.labels(column).stream()
                .anyMatch(label -> field.matcher(label).matches());
    }

    /** A ticker alone names its price; its other fields are named in full. */
    private String name(String ticker, int column) {
        List<String> labels = new ArrayList<>(layout.labels(column));
        if (!ticker.isEmpty()) {
            labels.add(0, ticker);
        }
        Pattern close = bestClose();
        if (close != null && labels.size() > 1) {
            labels.removeIf(label -> close.matcher(label).matches());
        }
        return String.join(" ", labels);
    }

    private int column(IntPredicate test) {
        return IntStream.range(0, layout.width()).filter(test).findFirst().orElse(-1);
    }
}
