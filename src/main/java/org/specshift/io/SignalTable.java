package org.specshift.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.io.TextRows.Row;
import org.specshift.recording.Channel;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;

/** A table with a row for each sample. Its numbers go to a temporary binary file, so it need not fit in memory. */
final class SignalTable {
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(t|times?|time_?stamps?|sec(ond)?s?)[ _]*[(\\[]?(m?s|sec)?[)\\]]?");
    private static final Pattern NOT_SIGNAL = Pattern.compile(
            "(?i)(samples?|index|idx|row|id|label|class|epoch)|(sample[ _]?(index|n)|unnamed: 0|counter|time|acc|gyro"
                    + "|other|analog|digital|marker|trigger|event|status|battery|interpolated).*");
    private static final Pattern DEVICE_EEG =
            Pattern.compile("EXG Channel \\d+|RAW_\\w+|EEG\\.[A-Z]{1,2}[a-z]?\\d{0,2}");
    private static final Pattern WITH_UNIT = Pattern.compile("(.+?)\\s*[(\\[]([nuµμm]?V)[)\\]]");

    private final TableBody body;
    private final TableLayout layout;
    private final int stampColumn;
    private final int[] columns;
    private final boolean[] filled;
    private @Nullable Row first;
    private @Nullable Row last;
    private long rows;

    /** The stamp column holds clock times, or is -1. */
    SignalTable(TableBody body, int stampColumn) {
        this.body = body;
        this.stampColumn = stampColumn;
        layout = body.layout();
        columns = IntStream.range(0, layout.width())
                .filter(column ->
                        layout.isNumeric(column) && !layout.name(column).equals("Elements"))
                .toArray();
        filled = new boolean[columns.length];
    }

    Source read(Progress progress) throws IOException {
        Path spool = Files.createTempFile("specshift", ".samples");
        spool.toFile().deleteOnExit();
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(spool), 1 << 16)) {
                body.forEach(progress, this::isData, row -> write(row, out));
            }
            return source(new SharedFile(spool, body.text().name()));
        } finally {
            // An open file outlives its name, except on Windows, where it goes at exit.
            spool.toFile().delete();
        }
    }

    private boolean isData(Row row) {
        return Arrays.stream(columns)
                        .anyMatch(column -> !Double.isNaN(layout.style().parse(row.cell(column))))
                || row.cells().stream()
                        .allMatch(
                                cell -> NumberStyle.isMissing(cell) || cell.startsWith("/") || DateCells.isDate(cell));
    }

    private void write(Row row, OutputStream out) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * columns.length);
        for (int i = 0; i < columns.length; i++) {
            double value = body.number(row, columns[i]);
            filled[i] |= !Double.isNaN(value);
            bytes.putDouble(value);
        }
        try {
            out.write(bytes.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        first = first == null ? row : first;
        last = row;
        rows++;
    }

    private Source source(SharedFile file) {
        int[] kept = IntStream.range(0, columns.length).filter(i -> filled[i]).toArray();
        List<String> names = Sources.unique(
                Arrays.stream(kept).mapToObj(i -> layout.name(columns[i])).toList());
        Double rate = layout.statedRate() != null ? layout.statedRate() : clockRate();
        boolean device =
                names.stream().anyMatch(name -> DEVICE_EEG.matcher(name).matches());
        List<Source.Stored> channels = new ArrayList<>();
        for (int i = 0; i < kept.length; i++) {
            String name = names.get(i);
            Matcher unit = WITH_UNIT.matcher(name);
            Channel channel = unit.matches() && !names.contains(unit.group(1))
                    ? new Channel(unit.group(1), unit.group(2))
                    : new Channel(name, "");
            boolean selected = device ? DEVICE_EEG.matcher(name).matches() : isSignal(columns[kept[i]], kept.length);
            channels.add(new Source.Stored(channel, rate, rows, selected));
        }
        body.warnOfText(stampColumn);
        return new Source(
                body.text().name(),
                channels,
                rate == null ? new TimeAxis.Unrated() : new TimeAxis.Rated(rate),
                List.of(),
                body.warnings(),
                (wanted, start, length) ->
                        window(file, Arrays.stream(wanted).map(i -> kept[i]).toArray(), start, length),
                file::close);
    }

    private double[][] window(SharedFile file, int[] wanted, long start, int length) {
        double[][] window = new double[wanted.length][length];
        int rowBytes = Double.BYTES * columns.length;
        int rowsPerRead = Math.max(1, (1 << 22) / rowBytes);
        for (int done = 0; done < length; done += rowsPerRead) {
            int count = Math.min(rowsPerRead, length - done);
            ByteBuffer bytes = ByteBuffer.wrap(file.read((start + done) * rowBytes, count * rowBytes));
            for (int row = 0; row < count; row++) {
                for (int i = 0; i < wanted.length; i++) {
                    window[i][done + row] = bytes.getDouble(row * rowBytes + wanted[i] * Double.BYTES);
                }
            }
        }
        return window;
    }

    private boolean isSignal(int column, int columnCount) {
        String name = layout.name(column);
        return columnCount == 1
                || !(CLOCK.matcher(clockLabel(column)).matches()
                        || NOT_SIGNAL.matcher(name).matches()
                        || (column == 0 && steadyStep(0) > 0));
    }

    /** A column's name, less a group heading above a name for time. */
    private String clockLabel(int column) {
        String name = layout.name(column);
        return Stream.concat(Stream.of(name), layout.labels(column).stream())
                .filter(CLOCK.asMatchPredicate())
                .findFirst()
                .orElse(name);
    }

    /** The usual step of a column that counts or tells the time, else 0. Counters may wrap. */
    private double steadyStep(int column) {
        double[] values = layout.filledCells(column).stream()
                .mapToDouble(layout.style()::parse)
                .toArray();
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .sorted()
                .toArray();
        int n = steps.length;
        return n > 0 && steps[n / 20] > 0 && steps[n - 1 - n / 20] < 1.6 * steps[n / 20] ? steps[n / 2] : 0;
    }

    /** The rate that a column of times implies, or null. */
    private @Nullable Double clockRate() {
        if (first == null || last == null) {
            return null;
        }
        if (stampColumn >= 0) {
            LocalDateTime from = DateCells.parse(first.cell(stampColumn), false);
            LocalDateTime to = DateCells.parse(last.cell(stampColumn), false);
            return from == null || to == null
                    ? null
                    : rate((double) Duration.between(from, to).toMillis() / 1e3);
        }
        for (int column : columns) {
            Matcher clock = CLOCK.matcher(clockLabel(column));
            double step = clock.matches() ? steadyStep(column) : 0;
            // Whole steps under a name with no unit could be seconds, milliseconds or a count.
            if (step > 0 && (clock.group(3) != null || step < 0.5)) {
                double span = body.number(last, column) - body.number(first, column);
                if (Math.abs(span / step / (double) (rows - 1) - 1) > 0.05) {
                    body.warnings().add("The time column is not evenly spaced, so it gives no rate.");
                    return null;
                }
                return rate("ms".equalsIgnoreCase(clock.group(3)) ? span / 1e3 : span);
            }
        }
        return null;
    }

    private @Nullable Double rate(double seconds) {
        if (!(seconds > 0)) {
            return null;
        }
        double rate = (double) (rows - 1) / seconds;
        // Times are written rounded, so a rate this near a whole number is that number.
        return Math.abs(rate - Math.rint(rate)) < 2e-4 * rate ? Math.rint(rate) : rate;
    }
}
