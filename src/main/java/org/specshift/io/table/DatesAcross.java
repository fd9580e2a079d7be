package org.specshift.io.table;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specshift.io.ImportOptions;
import org.specshift.io.InputFile;
import org.specshift.io.decode.PlainNumber;
import org.specshift.io.decode.Scratch;
import org.specshift.recording.Source;

/** A table with dates along the top and a row for each series. It is turned, and then read as any other. */
final class DatesAcross {
    /** Fewer dates in a row could be those of series with a date column each. */
    private static final int FEWEST_DATES = 8;

    private final TableBody body;
    private final TextRows.Row top;
    private final int first;

    private DatesAcross(TableBody body, TextRows.Row top, int first) {
        this.body = body;
        this.top = top;
        this.first = first;
    }

    static Optional<DatesAcross> find(TableBody body) {
        TableLayout layout = body.layout();
        if (body.text().file().options().find(ImportOptions.ORIENTATION) == ImportOptions.Orientation.COLUMNS) {
            return Optional.empty();
        }
        return Stream.concat(layout.headers().stream(), layout.sample().stream().limit(1))
                .flatMap(row -> IntStream.range(
                                0,
                                Math.min(TableLayout.CELLS_JUDGED, row.cells().size()))
                        .filter(first -> areDates(row, first)
                                && !areDates(layout.sample().get(layout.sample().size() - 1), first))
                        .limit(1)
                        .mapToObj(first -> new DatesAcross(body, row, first)))
                .findFirst();
    }

    /** Bare numbers count only as a run of years. */
    private static boolean areDates(TextRows.Row row, int first) {
        List<String> cells = row.cells().stream()
                .skip(first)
                .takeWhile(cell -> !cell.isEmpty())
                .limit(TableLayout.CELLS_JUDGED)
                .toList();
        return cells.size() >= FEWEST_DATES
                && (cells.stream().allMatch(cell -> Double.isNaN(PlainNumber.parse(cell)) && DateCells.isDate(cell))
                        || (cells.stream().allMatch(cell -> cell.matches("(1[6-9]|20)\\d\\d"))
                                && Movement.counts(cells.stream()
                                        .mapToDouble(Double::parseDouble)
                                        .toArray())));
    }

    Source read() throws IOException {
        InputFile file = body.text().file();
        List<TextRows.Row> rows = new ArrayList<>();
        body.text().read(body.layout().separator(), file.progress(), row -> {
            if (row.line() > top.line() && row.cells().stream().skip(first).anyMatch(cell -> !cell.isEmpty())) {
                file.requireChannels(rows.size() + 1);
                rows.add(row);
            }
            return true;
        });
        // The first column that tells the rows apart names them; failing that, all do.
        List<Integer> naming = IntStream.range(0, first)
                .filter(column ->
                        rows.stream().map(row -> row.cell(column)).distinct().count() == rows.size())
                .mapToObj(List::of)
                .findFirst()
                .orElseGet(() -> IntStream.range(0, first).boxed().toList());
        try (Scratch scratch = new Scratch()) {
            Path turned = scratch.file("turned");
            try (Writer out = Files.newBufferedWriter(turned)) {
                out.write(TextRows.line(Stream.concat(
                        Stream.of("Date"), rows.stream().map(row -> String.join(" ", LongKey.of(row, naming))))));
                for (int column = first; !top.cell(column).isEmpty(); column++) {
                    int at = column;
                    out.write(TextRows.line(
                            Stream.concat(Stream.of(top), rows.stream()).map(row -> row.cell(at))));
                }
            }
            ImportOptions options = file.options()
                    .with(ImportOptions.HEADER, 1)
                    .with(ImportOptions.ORIENTATION, ImportOptions.Orientation.COLUMNS)
                    .with(
                            ImportOptions.DECIMAL,
                            ImportOptions.Decimal.valueOf(body.layout().style().name()));
            return TableFormat.readConverted(turned, file, options)
                    .noting(List.of("The dates run along line " + top.line() + ", so each row is read as a series ("
                            + ImportOptions.ORIENTATION.flag() + ")."));
        }
    }
}
