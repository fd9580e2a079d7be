package org.specshift.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.io.TextRows.Row;
import org.specshift.recording.InputException;
import org.specshift.task.Progress;

/**
 * The shape of a text table, judged from its first rows.
 *
 * @param headers the rows of names above the data, top first
 * @param sample the first rows of data
 * @param notes the text above the data
 */
record TableLayout(char separator, NumberStyle style, int width, List<Row> headers, List<Row> sample, String notes) {
    private static final int ROWS_JUDGED = 400;
    private static final Pattern RATE =
            Pattern.compile("(?i)sampl\\w*[ _]?(?:rate|freq\\w*)?\\s*[=:]\\s*(?:eeg_)?(\\d+\\.?\\d*)");

    static TableLayout of(TextRows text) throws IOException {
        TableLayout best = null;
        // In this order, because commas and spaces also occur within numbers and dates.
        for (char separator : "\t;|, ".toCharArray()) {
            List<Row> rows = new ArrayList<>();
            text.read(separator, Progress.NONE, row -> rows.add(row) && rows.size() < ROWS_JUDGED);
            TableLayout layout = judge(separator, rows);
            if (layout != null && (best == null || layout.beats(best))) {
                best = layout;
            }
        }
        if (best == null) {
            throw new InputException(
                    text.name(),
                    "The file holds no rows of numbers.",
                    "Give a table with a column of numbers for each channel or price.");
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

    private static @Nullable TableLayout judge(char separator, List<Row> rows) {
        List<Row> numeric = rows.stream().filter(TableLayout::isData).toList();
        if (numeric.isEmpty()) {
            return null;
        }
        int usual =
                numeric.stream().mapToInt(row -> row.cells().size()).sorted().toArray()[numeric.size() / 2];
        List<Row> sample = numeric.stream()
                .dropWhile(row -> 2 * row.cells().size() <= usual)
                .toList();
        List<Row> above = rows.subList(0, rows.indexOf(sample.get(0)));
        if (sample.size() > 3 && countsColumns(sample.get(0)) && !countsColumns(sample.get(1))) {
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
        // R names every column but the first, which holds row names.
        headers.replaceAll(row -> row.cells().size() == usual - 1
                        && !numeric.get(numeric.size() - 1).cell(usual - 1).isEmpty()
                ? new Row(
                        row.line(),
                        Stream.concat(Stream.of(""), row.cells().stream()).toList())
                : row);
        int width = headers.stream().mapToInt(row -> row.cells().size()).reduce(usual, Math::max);
        List<String> cells =
                sample.stream().limit(60).flatMap(row -> row.cells().stream()).toList();
        String notes = above.stream().map(row -> String.join(" ", row.cells())).collect(Collectors.joining("\n"));
        return new TableLayout(separator, NumberStyle.of(cells), width, headers, sample, notes);
    }

    /** A header such as 0,1,2, which pandas writes for unnamed columns. */
    private static boolean countsColumns(Row row) {
        List<String> cells = row.cells().stream().dropWhile(String::isEmpty).toList();
        return cells.size() > 1
                && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(String.valueOf(i)));
    }

    private static Row uncommented(Row row) {
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(0, cells.get(0).replaceFirst("^#\\s*", ""));
        return new Row(row.line(), cells);
    }

    static boolean isData(Row row) {
        List<String> filled = row.cells().stream()
                .limit(40)
                .filter(cell -> !NumberStyle.isMissing(cell))
                .toList();
        long values = filled.stream()
                .filter(cell -> !Double.isNaN(NumberStyle.POINT.parse(cell))
                        || !Double.isNaN(NumberStyle.COMMA.parse(cell))
                        || DateCells.isDate(cell))
                .count();
        return values > 0 && 2 * values >= filled.size() && !row.cell(0).matches("[#%].*");
    }

    @Nullable
    Double statedRate() {
        Matcher match = RATE.matcher(notes);
        return match.find() && Double.parseDouble(match.group(1)) > 0 ? Double.valueOf(match.group(1)) : null;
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
                .filter(cell -> !NumberStyle.isMissing(cell))
                .toList();
    }

    /** A column that starts empty counts, as a late listing does. */
    boolean isNumeric(int column) {
        List<String> cells = filledCells(column);
        return 2 * style.readable(cells) >= cells.size();
    }

    /** The column of dates, or -1. Digits alone count as dates only under a name that allows it. */
    int dateColumn() {
        return IntStream.range(0, Math.min(width, 6))
                .filter(column -> {
                    List<String> cells = filledCells(column);
                    boolean named =
                            name(column).matches("(?i).*(dat[eau]|day|month).*") || (column == 0 && name(0).isEmpty());
                    return !cells.isEmpty()
                            && 10 * cells.stream().filter(DateCells::isDate).count() >= 9L * cells.size()
                            && (named || !isNumeric(column));
                })
                .findFirst()
                .orElse(-1);
    }
}
