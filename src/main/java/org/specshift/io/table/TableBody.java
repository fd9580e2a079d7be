package org.specshift.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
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

/** Walks the data rows of a table, leaving out notes and refusing what cannot be read. */
record TableBody(TextRows text, TableLayout layout, List<String> warnings) {
    /** A table may have this many stray rows, and one more in each hundred. More mean that it is being misread. */
    private static final int FEW_STRAYS = 3;

    private static final int ROWS_TO_A_STRAY = 100;
    private static final int MOST_STRAYS = 1000;

    void forEach(Progress progress, Predicate<Row> isData, Consumer<Row> visitor) throws IOException {
        Walk walk = new Walk(isData, visitor);
        text.read(layout.separator(), progress, walk::visit);
        if (walk.held != null && walk.held.cells().size() < walk.narrowest && walk.narrowest != Integer.MAX_VALUE) {
            warnings.add("The file is truncated: line " + walk.held.line() + " is cut short, and is left out.");
        } else if (walk.held != null) {
            visitor.accept(walk.held);
        }
        if (!walk.strays.isEmpty()) {
            if (walk.strays.size() > FEW_STRAYS + walk.rows / ROWS_TO_A_STRAY) {
                throw notData(walk.strays.get(0));
            }
            warnings.add("Not rows of data, and skipped: "
                    + Listing.of(walk.strays.stream()
                            .map(row -> "line " + row.line() + " ('" + row.cell(0) + "')")
                            .toList())
                    + ".");
        }
        if (!walk.reorderings.isEmpty()) {
            warnings.add("The columns change their order at " + Listing.of(walk.reorderings)
                    + ", and are followed by name.");
        }
        if (!walk.unplaced.isEmpty()) {
            warnings.add("The table ends before line " + walk.unplaced.get(0).line() + "; the rest is left out.");
        }
    }

    /** Warns of the columns that hold text, other than those put to some use. */
    void warnOfText(int... used) {
        IntStream.range(0, layout.width())
                .filter(column ->
                        !layout.isNumeric(column) && IntStream.of(used).noneMatch(other -> other == column))
                .forEach(column -> warnings.add("Column " + (column + 1) + " holds text, and is left out."));
    }

    void warnOfEmpty(List<String> names) {
        if (!names.isEmpty()) {
            warnings.add("Columns with no values are left out: "
                    + names.stream().limit(12).collect(Collectors.joining(", ")) + ".");
        }
    }

    /** A cell's number, or NaN where it is missing. */
    double number(Row row, int column) {
        double value = layout.style().parse(row.cell(column));
        if (Double.isNaN(value) && !PlainNumber.isMissing(row.cell(column))) {
            throw fault(row, "holds '" + row.cell(column) + "' in column " + (column + 1) + ", which is not a number.");
        }
        return value;
    }

    private InputException notData(Row row) {
        return fault(row, "is not a row of data: it starts with '" + row.cell(0) + "'.");
    }

    private InputException fault(Row row, String what) {
        return InputException.unsure(
                text.name(),
                "Line " + row.line() + " " + what,
                "Correct or remove it, or check " + ImportOptions.SEPARATOR.flag() + ", " + ImportOptions.HEADER.flag()
                        + " and " + ImportOptions.DECIMAL.flag() + ".");
    }

    private final class Walk {
        private final Predicate<Row> isData;
        private final Consumer<Row> visitor;
        // Each row waits for the next, since only the last may be cut short.
        private @Nullable Row held;
        /** Rows that are no data: strays if data follow them, and otherwise notes below the table. */
        private final List<Row> unplaced = new ArrayList<>();

        private final List<Row> strays = new ArrayList<>();
        private final List<String> reorderings = new ArrayList<>();
        private long rows;
        private int narrowest = Integer.MAX_VALUE;
        private boolean afterBlank;

        /** Where each column now stands, below a header in another order; else empty. */
        private List<Integer> order = List.of();

        Walk(Predicate<Row> isData, Consumer<Row> visitor) {
            this.isData = isData;
            this.visitor = visitor;
        }

        boolean visit(Row written) {
            if (written.line() < layout.sample().get(0).line() || written.isComment()) {
                return true;
            }
            if (layout.headers().stream().anyMatch(header -> header.cells().equals(written.cells()))) {
                order = List.of();
                return true;
            }
            if (written.isBlank()) {
                afterBlank = true;
                return true;
            }
            Row row = reordered(written);
            if (!isData.test(row)) {
                if (follow(written)) {
                    return true;
                }
                if (unplaced.size() <= MOST_STRAYS) {
                    unplaced.add(row);
                }
                return !afterBlank;
            }
            for (Row stray : unplaced) {
                if (isOtherHeader(stray)) {
                    throw InputException.unsure(
                            text.name(),
                            "Line " + stray.line() + " is a second header, with other columns than the first.",
                            "Give both parts the same columns, or put each in a file of its own.");
                }
            }
            strays.addAll(unplaced);
            unplaced.clear();
            if (strays.size() > MOST_STRAYS) {
                throw notData(strays.get(0));
            }
            rows++;
            if (row.cells().stream().skip(layout.width()).anyMatch(cell -> !cell.isEmpty())
                    && !layout.headers().isEmpty()) {
                throw fault(
                        row, "has " + row.cells().size() + " cells, but the table has " + layout.width() + " columns.");
            }
            if (held != null) {
                narrowest = Math.min(narrowest, held.cells().size());
                visitor.accept(held);
            }
            held = row;
            afterBlank = false;
            return true;
        }

        /** Takes up the order of a row that has the header's names, and says whether it has them. */
        private boolean follow(Row row) {
            if (layout.headers().size() != 1) {
                return false;
            }
            List<String> names = layout.headers().get(0).cells();
            List<Integer> places =
                    names.stream().map(row.cells()::indexOf).distinct().toList();
            if (places.contains(-1)
                    || places.size() != names.size()
                    || row.cells().size() != names.size()) {
                return false;
            }
            if (!places.equals(order)) {
                reorderings.add("line " + row.line());
            }
            order = places;
            return true;
        }

        private Row reordered(Row row) {
            return order.isEmpty()
                    ? row
                    : new Row(
                            row.line(),
                            Stream.concat(
                                            order.stream().map(row::cell),
                                            row.cells().stream().skip(order.size()))
                                    .toList());
        }

        /** Whether a row over half as wide as the table has no number, and some of a header's names but not all in their places. */
        private boolean isOtherHeader(Row row) {
            List<String> words =
                    row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
            return words.size() > Math.max(1, layout.width() / 2)
                    && layout.style().readable(words) == 0
                    && layout.headers().stream().anyMatch(header -> !Collections.disjoint(header.cells(), words))
                    && layout.headers().stream()
                            .noneMatch(header -> IntStream.range(0, layout.width())
                                    .allMatch(column -> header.cell(column).equalsIgnoreCase(row.cell(column))));
        }
    }
}
