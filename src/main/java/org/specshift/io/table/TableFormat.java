package org.specshift.io.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.specshift.io.Format;
import org.specshift.io.ImportOptions;
import org.specshift.io.InputFile;
import org.specshift.io.decode.Encodings;
import org.specshift.recording.InputException;
import org.specshift.recording.Source;

/** CSV, TSV and similar text: dated prices, or signals. */
public final class TableFormat implements Format {
    @Override
    public boolean recognises(String head) {
        byte[] bytes = head.getBytes(StandardCharsets.ISO_8859_1);
        String text = new String(bytes, Encodings.guess(bytes));
        return text.chars().noneMatch(c -> c < '\t') && !text.matches("(?s).?Brain ?Vision.*");
    }

    @Override
    public Source read(InputFile file) throws IOException {
        TextRows text = new TextRows(file);
        TableLayout layout = TableLayout.of(text);
        TableBody body = new TableBody(text, layout, new ArrayList<>());
        if (WideTable.fits(layout, text)) {
            return WideTable.read(body);
        }
        file.requireChannels(layout.width());
        String asked = file.options().find(ImportOptions.TIME_COLUMN);
        int time = asked == null ? layout.dateColumn() : column(asked, layout, file);
        boolean dated = time >= 0 && layout.holdsDates(time, true);
        for (int column = 0; asked == null && !dated && column < layout.width(); column++) {
            // Read on as a signal, prices would silently be analysed as levels.
            if (layout.name(column).equalsIgnoreCase("date")) {
                throw InputException.unsure(
                        file.name(),
                        "The column of dates holds '" + layout.sample().get(0).cell(column)
                                + "', which is not a known form of date.",
                        "Write the dates as YYYY-MM-DD, or set the time column to none ("
                                + ImportOptions.TIME_COLUMN.flag() + " none).");
            }
        }
        return dated && !isSignalClock(layout.filledCells(time))
                ? new DatedTable(body, time).read(file.progress())
                : new SignalTable(body, new SignalClock(body, time)).read(file.progress());
    }

    private static int column(String asked, TableLayout layout, InputFile file) {
        List<String> names =
                IntStream.range(0, layout.width()).mapToObj(layout::name).toList();
        return asked.equalsIgnoreCase("none")
                ? -1
                : IntStream.range(0, names.size())
                        .filter(column -> names.get(column).equalsIgnoreCase(asked)
                                || (!names.contains(asked) && asked.equals(String.valueOf(column + 1))))
                        .findFirst()
                        .orElseThrow(() -> InputException.unsure(
                                file.name(),
                                "There is no column '" + asked + "'.",
                                "Give a column's name, its number from 1, or none (" + ImportOptions.TIME_COLUMN.flag()
                                        + ")."));
    }

    /** Time stamps that are seconds apart or less time a signal, not prices. */
    private static boolean isSignalClock(List<String> cells) {
        LocalDateTime first = DateCells.parse(cells.get(0), false);
        LocalDateTime last = DateCells.parse(cells.get(cells.size() - 1), false);
        return first != null
                && last != null
                && first.isBefore(last)
                && Duration.between(first, last).toSeconds() < 10L * cells.size();
    }
}
