package org.specshift.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.specshift.recording.InputException;
import org.specshift.recording.Source;
import org.specshift.task.Progress;

/** CSV, TSV and similar text, plain or compressed: dated prices, or signals. */
final class TableFormat implements Format {
    @Override
    public boolean recognises(byte[] head) {
        String raw = new String(head, StandardCharsets.ISO_8859_1);
        String text = new String(head, TextRows.charset(head));
        return raw.startsWith("\u001f\u008b")
                || raw.startsWith("PK\3\4")
                || (text.chars().noneMatch(c -> c < '\t') && !text.matches("(?s).?Brain ?Vision.*"));
    }

    @Override
    public Source read(Path file, String name, Progress progress) throws IOException {
        TextRows text = new TextRows(file, name);
        TableLayout layout = TableLayout.of(text);
        TableBody body = new TableBody(text, layout, new ArrayList<>());
        int dates = layout.dateColumn();
        for (int column = 0; dates < 0 && column < layout.width(); column++) {
            // Read on as a signal, prices would silently be analysed as levels.
            if (layout.name(column).equalsIgnoreCase("date")) {
                throw new InputException(
                        name,
                        "The column of dates holds '" + layout.sample().get(0).cell(column)
                                + "', which is not a known form of date.",
                        "Write the dates as YYYY-MM-DD.");
            }
        }
        return dates >= 0 && !isSignalClock(layout.filledCells(dates))
                ? new DatedTable(body, dates).read(progress)
                : new SignalTable(body, dates).read(progress);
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
