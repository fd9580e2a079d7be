package org.specshift.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.io.ImportOptions;
import org.specshift.io.decode.PlainNumber;
import org.specshift.io.table.TextRows.Row;
import org.specshift.recording.InputException;
import org.specshift.recording.Listing;
import org.specshift.task.Progress;

/**
 * The shape of a text table, judged from its first rows.
 *
 * @param headers the rows of names above the data, top first
 * @param sample the first rows of data
 * @param above all the rows above the data, notes too
 */
record TableLayout(char separator, NumberStyle style, int width, List<Row> headers, List<Row> sample, List<Row> above) {
    /** How far along a row its dates and keys are sought. */
    static final int CELLS_JUDGED = 40;

    private static final int ROWS_JUDGED = 400;
    private static final int CHARACTERS_JUDGED = 2_000_000;
    private static final Pattern EMOTIV_LABELS = Pattern.compile("labels:\\s*([\\w ]+)");
    private static final Pattern RATE = Pattern.compile(
            "(?i)(?:sampl\\w*[ _]?(?:rate|freq\\w*)?|\\btime(?=:[\\d.]+Hz))\\s*[=:]\\s*(?:eeg_)?(\\d+\\.?\\d*)");

    static TableLayout of(TextRows text) throws IOException {
        TableLayout best = null;
        // In this order, because commas and spaces also occur within numbers and dates.
        ImportOptions options = text.file().options();
        for (char separator : Objects.toString(options.find(ImportOptions.SEPARATOR), "\t;|, ")
                .toCharArray()) {
            List<Row> rows = new ArrayList<>();
            AtomicInteger weight = new AtomicInteger();
            int most = ROWS_JUDGED + Objects.requireNonNullElse(options.find(ImportOptions.HEADER), 0);
            text.read(
                    separator,
                    Progress.NONE,
                    row -> rows.add(row)
                            && weight.addAndGet(row.cells().stream()
                                            .mapToInt(cell -> 8 + cell.length())
                                            .sum())
                                    < CHARACTERS_JUDGED
                            && rows.size() < most);
            TableLayout layout = judge(separator, rows, options);
            if (layout != null && (best == null || layout.beats(best))) {
                best = layout;
            }
        }
        if (best == null) {
            throw InputException.unsure(
                    text.name(),
                    "The file holds no rows of numbers.",
                    "Give a table with a column of numbers for each channel or price, or set "
                            + ImportOptions.SEPARATOR.flag() + " and " + ImportOptions.HEADER.flag() + ".");
        }
        Optional<String> unclear = NumberStyle.ambiguous(
                best.sample.stream().flatMap(row -> row.cells().stream()).toList());
        if (unclear.isPresent()
                && options.find(ImportOptions.DECIMAL) == null
                && best.separator != ','
                && best.separator != ';') {
            throw InputException.unsure(
                    text.name(),
                    "In numbers such as " + unclear.get() + ", the comma could mark decimals or thousands.",
                    "Say which mark is the decimal one (" + ImportOptions.DECIMAL.flag() + " comma or point).");
        }
        return best;
    }

    private boolean beats(TableLayout earlier) {
        // Under one name, "1,5" is one number.
        boolean splitsDecimals =
                separator == ',' && width == 2 && earlier.name(0).matches("[^,]+");
        return sample.size() > 2 * earlier.sample.size()
                || (earlier.width == 1 && width > 1 && !splitsDecimals && separator != ' ')
                || (earlier.width == 1 && width > 1 && separator == ' ' && sample.size() > earlier.sample.size());
    }

    private static @Nullable TableLayout judge(char separator, List<Row> rows, ImportOptions options) {
        Integer headerLine = options.find(ImportOptions.HEADER);
        List<Row> below = rows.stream()
                .filter(row -> headerLine == null || row.line() > headerLine)
                .toList();
        List<Row> mostlyNumbers = below.stream().filter(TableLayout::isData).toList();
        // Statistical offices put more codes than numbers in a row.
        boolean coded = separator != ' '
                && 2 * mostlyNumbers.size() < below.size()
                && 2 * below.stream().filter(TableLayout::isObservation).count() > below.size();
        List<Row> numeric = coded
                ? below.stream()
                        .filter(row -> isData(row) || isObservation(row))
                        .toList()
                : mostlyNumbers;
        if (numeric.isEmpty()) {
            return null;
        }
        int usual =
                numeric.stream().mapToInt(row -> row.cells().size()).sorted().toArray()[numeric.size() / 2];
        List<Row> sample = numeric.stream()
                .dropWhile(row -> 2 * row.cells().size() <= usual)
                .toList();
        List<Row> above = rows.subList(0, rows.indexOf(sample.get(0)));
        if (headerLine == null && sample.size() > 3 && countsColumns(sample.get(0)) && !countsColumns(sample.get(1))) {
            above = rows.subList(0, above.size() + 1);
            sample = sample.subList(1, sample.size());
        }
        List<Row> headers = new ArrayList<>();
        for (int i = above.size() - 1; i >= 0 && headers.size() < 3; i--) {
            Row row = above.get(i);
            if (!row.isBlank()
                    && !row.cell(0).matches("[%#].+[:=].*|%.*|sep=.?")
                    && row.cells().size() >= (headers.isEmpty() ? usual - 1 : usual)) {
                headers.add(0, uncommented(row));
            } else if (!headers.isEmpty()) {
                break;
            }
        }
        if (headerLine != null) {
            headers.clear();
            above.stream()
                    .filter(row -> row.line() == headerLine)
                    .map(TableLayout::uncommented)
                    .forEach(headers::add);
        }
        // Older Emotiv files name their columns within a line of notes.
        above.stream()
                .flatMap(row -> row.cells().stream())
                .map(EMOTIV_LABELS::matcher)
                .filter(Matcher::matches)
                .findFirst()
                .ifPresent(labels -> {
                    headers.clear();
                    headers.add(new Row(0, List.of(labels.group(1).split(" ", -1))));
                });
        // R names every column but the first, which holds row names.
        headers.replaceAll(row -> row.cells().size() == usual - 1
                        && !numeric.get(numeric.size() - 1).cell(usual - 1).isEmpty()
                ? new Row(
                        row.line(),
                        Stream.concat(Stream.of(""), row.cells().stream()).toList())
                : row);
        spreadGroupHeading(headers);
        int width = headers.stream().mapToInt(row -> row.cells().size()).reduce(usual, Math::max);
        List<String> cells =
                sample.stream().limit(60).flatMap(row -> row.cells().stream()).toList();

        return new TableLayout(
                separator,
                options.find(ImportOptions.DECIMAL) == null
                        ? NumberStyle.of(cells, separator)
                        : NumberStyle.valueOf(
                                options.values().get(ImportOptions.DECIMAL).name()),
                width,
                headers,
                sample,
                above);
    }

    /** A heading over merged cells stands in the first of them. It names the columns only if their own names repeat. */
    private static void spreadGroupHeading(List<Row> headers) {
        if (headers.size() < 2 || headers.get(0).cells().stream().skip(1).noneMatch(String::isEmpty)) {
            return;
        }
        List<String> names = headers.get(1).cells().stream().skip(1).toList();
        if (names.contains("")) {
            return;
        }
        Row top = headers.remove(0);
        if (Set.copyOf(names).size() < names.size()) {
            List<String> spread = new ArrayList<>(top.cells());
            for (int i = 2; i < spread.size(); i++) {
                spread.set(i, spread.get(i).isEmpty() ? spread.get(i - 1) : spread.get(i));
            }
            headers.add(0, new Row(top.line(), spread));
        } else if (headers.get(0).cell(0).isEmpty()) {
            headers.set(
                    0,
                    new Row(
                            headers.get(0).line(),
                            Stream.concat(Stream.of(top.cell(0)), names.stream())
                                    .toList()));
        }
    }

    /** A header such as 0,1,2, which pandas writes for unnamed columns. */
    private static boolean countsColumns(Row row) {
        List<String> cells = row.cells().stream().dropWhile(String::isEmpty).toList();
        return cells.size() > 1
                && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(String.valueOf(i)));
    }

    private static Row uncommented(Row row) {
        List<String> cells = new ArrayList<>(row.cells());
        if (!cells.isEmpty()) {
            cells.set(0, cells.get(0).replaceFirst("^#\\s*", ""));
        }
        return new Row(row.line(), cells);
    }

    static boolean isData(Row row) {
        List<String> filled = row.cells().stream()
                .limit(CELLS_JUDGED)
                .filter(cell -> !PlainNumber.isMissing(cell))
                .toList();
        long values = filled.stream()
                .filter(cell -> !Double.isNaN(NumberStyle.POINT.parse(cell))
                        || !Double.isNaN(NumberStyle.COMMA.parse(cell))
                        || DateCells.isDate(cell))
                .count();
        return values > 0
                && 2 * values >= filled.size()
                && !row.isComment()
                && !row.cell(0).startsWith("%");
    }

    /** Whether a row has a date and a number, among any amount of text. */
    static boolean isObservation(Row row) {
        List<String> cells = row.cells().stream().limit(CELLS_JUDGED).toList();
        long numbers = cells.stream()
                .filter(cell ->
                        !Double.isNaN(NumberStyle.POINT.parse(cell)) || !Double.isNaN(NumberStyle.COMMA.parse(cell)))
                .count();
        return !row.isComment()
                && (numbers > 1
                        || (numbers == 1
                                && cells.stream()
                                        .anyMatch(cell ->
                                                Double.isNaN(PlainNumber.parse(cell)) && DateCells.isDate(cell))));
    }

    /** Nine in ten, or all but one of a few, since a table may have a stray row. */
    static boolean nearlyAll(List<String> cells, Predicate<String> test) {
        return !cells.isEmpty()
                && cells.stream().filter(test.negate()).count()
                        <= Math.max(cells.size() / 10, cells.size() > 3 ? 1 : 0);
    }

    @Nullable
    Double statedRate() {
        Matcher match = RATE.matcher(
                above.stream().map(row -> String.join(" ", row.cells())).collect(Collectors.joining("\n")));
        double rate = match.find() ? Double.parseDouble(match.group(1)) : 0;
        return rate > 0 ? Double.valueOf(rate) : null;
    }

    /** One from the middle, since the first may be a stray. */
    Row usualRow() {
        return sample.get(sample.size() / 2);
    }

    /** Columns as a message names them. */
    String mention(List<Integer> columns) {
        return (columns.size() == 1 ? "column " : "columns ")
                + Listing.of(columns.stream()
                        .map(column -> (column + 1) + (name(column).isEmpty() ? "" : " (" + name(column) + ")"))
                        .toList());
    }

    /** Those that a column has in the first rows. */
    double[] numbers(int column) {
        return filledCells(column).stream()
                .mapToDouble(style::parse)
                .filter(Double::isFinite)
                .toArray();
    }

    /** The distinct names above a column; a dash stands for none. */
    List<String> labels(int column) {
        return headers.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.matches("-?"))
                .distinct()
                .toList();
    }

    String name(int column) {
        return String.join(" ", labels(column));
    }

    List<String> filledCells(int column) {
        return sample.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !PlainNumber.isMissing(cell))
                .toList();
    }

    /** A column that starts empty counts, as a late listing does. */
    boolean isNumeric(int column) {
        List<String> cells = filledCells(column);
        return 2 * style.readable(cells) >= cells.size();
    }

    /** Digits alone count as dates only under a name that allows it, or in a column that is known to tell the time. */
    boolean holdsDates(int column, boolean tellsTime) {
        List<String> cells = filledCells(column);
        if (cells.stream().limit(4).noneMatch(DateCells::isDate) || !nearlyAll(cells, DateCells::isDate)) {
            return false;
        }
        String name = name(column);
        String usual = cells.get(cells.size() / 2);
        if (DateCells.isDayNumber(usual)) {
            return name.matches("(?i)<?(trade[ _]?)?(dat[eau]m?|day)>?");
        }
        boolean named = name.matches("(?i).*(dat[eau]|day|month|monat|mois|period|yyyymm|fecha|日期|日付).*") || tellsTime;
        if (DateCells.isUnixTime(usual)) {
            return named || name.matches("(?i).*time.*") || (name.isEmpty() && Movement.runsOneWay(numbers(column)));
        }
        return named || (column == 0 && name.isEmpty()) || !isNumeric(column);
    }
}
