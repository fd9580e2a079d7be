package org.specshift.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.specshift.io.ImportOptions;
import org.specshift.io.InputFile;
import org.specshift.io.decode.Signals;
import org.specshift.recording.Channel;
import org.specshift.recording.Source;
import org.specshift.task.Progress;

/** A table with a row for each channel, which may begin with its name. It is held in memory. */
final class WideTable {
    /** Bare rows this much longer than they are many are channels. */
    private static final int FEWEST_COLUMNS = 64;

    private WideTable() {}

    /** Judged from the first rows, which are all of them in a table with fewer rows than columns. */
    static boolean fits(TableLayout layout, TextRows text) throws IOException {
        ImportOptions.Orientation asked = text.file().options().find(ImportOptions.ORIENTATION);
        if (asked != null || layout.width() < FEWEST_COLUMNS || layout.dateColumn() >= 0) {
            return asked == ImportOptions.Orientation.ROWS;
        }
        if (layout.headers().stream().anyMatch(header -> !TableLayout.isData(header))) {
            return false;
        }
        AtomicInteger rows = new AtomicInteger();
        text.read(layout.separator(), Progress.NONE, row -> row.isBlank() || rows.incrementAndGet() < layout.width());
        return rows.get() < layout.width();
    }

    static Source read(TableBody body) throws IOException {
        TableLayout layout = body.layout();
        InputFile file = body.text().file();
        int first = layout.isNumeric(0)
                        && !layout.name(0).isEmpty() == !layout.headers().isEmpty()
                ? 0
                : 1;
        List<Channel> channels = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        body.forEach(file.progress(), TableLayout::isData, row -> {
            channels.add(
                    new Channel(first == 1 ? row.cell(0) : "Channel " + file.requireChannels(rows.size() + 1), ""));
            rows.add(IntStream.range(first, layout.width())
                    .mapToDouble(column -> body.number(row, column))
                    .toArray());
        });
        file.requireChannels(rows.size());
        body.warnings().add("Each row is read as a channel (" + ImportOptions.ORIENTATION.flag() + ").");
        return Signals.source(
                file,
                channels,
                layout.statedRate(),
                layout.width() - first,
                List.of(),
                body.warnings(),
                Source.held(rows.toArray(double[][]::new)),
                () -> {});
    }
}
