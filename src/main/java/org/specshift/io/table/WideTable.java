package org.specshift.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.io.ImportOptions;
import org.specshift.io.InputFile;
import org.specshift.io.decode.Signals;
import org.specshift.recording.Channel;
import org.specshift.recording.Reading;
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
        if (asked != null
                || layout.width() < FEWEST_COLUMNS
                || DateColumn.find(layout, text.file().options().roles()).isPresent()) {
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
        // A separator at the end of each line starts no sample.
        int end = layout.width() > first + 1
                        && layout.filledCells(layout.width() - 1).isEmpty()
                ? layout.width() - 1
                : layout.width();
        List<Channel> channels = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        body.forEach(file.progress(), TableLayout::isData, row -> {
            channels.add(
                    new Channel(first == 1 ? row.cell(0) : "Channel " + file.requireChannels(rows.size() + 1), ""));
            rows.add(IntStream.range(first, end)
                    .mapToDouble(column -> body.number(row, column))
                    .toArray());
        });
        file.requireChannels(rows.size());
        body.warnings().add("Each row is read as a channel (" + ImportOptions.ORIENTATION.flag() + ").");
        List<String> names = channels.stream().map(Channel::name).toList();
        int clock = IntStream.range(0, rows.size())
                .filter(row -> rows.size() > 1
                        && risesSteadily(rows.get(row))
                        && (row == 0 || TimeUnits.namesTime(names.get(row))))
                .findFirst()
                .orElse(-1);
        Double timed = clock < 0 || layout.statedRate() != null
                ? null
                : rate(rows.get(clock), names.get(clock), names, body.warnings());
        Source source = Signals.source(
                file,
                channels,
                timed != null ? timed : layout.statedRate(),
                end - first,
                List.of(),
                body.warnings(),
                Source.held(rows.toArray(double[][]::new)),
                () -> {});
        return source.withChannels(IntStream.range(0, rows.size())
                        .mapToObj(row -> source.channels()
                                .get(row)
                                .readAs(row == clock ? Reading.leftOut("times or sample numbers") : null))
                        .toList())
                .noting(
                        timed == null
                                ? List.of()
                                : List.of("The rate comes from the times in the row " + names.get(clock) + "."));
    }

    /** Written times are rounded, so a step may be half as long again as another. */
    private static boolean risesSteadily(double[] values) {
        DoubleSummaryStatistics steps = Arrays.stream(Movement.moves(values, 1)).summaryStatistics();
        return steps.getMin() > 0 && steps.getMax() <= 1.5 * steps.getMin();
    }

    private static @Nullable Double rate(double[] times, String name, List<String> channels, List<String> warnings) {
        double step = (times[times.length - 1] - times[0]) / (times.length - 1);
        OptionalDouble stated = TimeUnits.stated(name);
        OptionalDouble unit = stated.isPresent() ? stated : TimeUnits.guessed(step, channels);
        if (unit.isEmpty()) {
            return null;
        }
        if (stated.isEmpty() && TimeUnits.couldBeMilliseconds(step, channels)) {
            warnings.add(TimeUnits.doubt(unit.getAsDouble()));
        }
        return TimeUnits.rounded(1 / (step * unit.getAsDouble()));
    }
}
