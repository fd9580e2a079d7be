package org.specshift.io.table;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.io.ImportOptions;
import org.specshift.io.table.TextRows.Row;
import org.specshift.recording.Annotation;
import org.specshift.recording.TimeAxis;

/** Follows a signal table's column of times, row by row, for the rate and the gaps. */
final class SignalClock {
    private static final Pattern NAME =
            Pattern.compile("(?i)(t|times?|time_?stamps?|sec(ond)?s?)[ _]*[(\\[]?(m?s|sec)?[)\\]]?");
    /** A step this many times the usual one is a gap; with jittering stamps, it must also be a second long. */
    private static final double GAP = 1.75;

    private static final double[] DEVICE_RATES = {125, 128, 200, 220, 250, 256, 500, 512, 1000};
    private static final double DAY = 86_400;
    private static final int MOST_GAPS = 100_000;

    /** Sampling stopped after one time and resumed at another, in seconds since the first row. */
    private record Jump(long row, double from, double to) {}

    private final TableBody body;
    private final TableLayout layout;
    private final int column;
    private final boolean stamps;
    private final boolean jitters;
    private final double longestStep;
    private final List<Jump> jumps = new ArrayList<>();
    private double origin = Double.NaN;
    private double latest;
    private long firstRow;
    private long latestRow;
    private long rows;
    private boolean uneven;

    /** Takes the column that holds dates or that the user named, or -1. */
    SignalClock(TableBody body, int known) {
        this.body = body;
        layout = body.layout();
        boolean free = known < 0
                && body.text().file().options().find(ImportOptions.TIME_COLUMN) == null
                && layout.statedRate() == null;
        column = free
                ? IntStream.range(0, layout.width())
                        .filter(this::isClock)
                        .findFirst()
                        .orElse(-1)
                : known;
        stamps = column >= 0 && layout.holdsDates(column, true);
        double[] steps = column < 0
                ? new double[0]
                : steps(layout.filledCells(column).stream()
                        .mapToDouble(this::seconds)
                        .toArray());
        jitters = stamps && steadyStep(steps) == 0;
        // Devices that stamp rows on arrival state their rate, and their stamps say nothing of gaps.
        longestStep = steps.length == 0 || layout.statedRate() != null
                ? Double.POSITIVE_INFINITY
                : steadyStep(steps) > 0
                        ? GAP * steps[steps.length - 1 - steps.length / 20]
                        : Math.max(1, 10 * steps[steps.length - 1 - steps.length / 20]);
    }

    int column() {
        return column;
    }

    /** Whether a column tells the time or counts the rows. */
    boolean tellsTime(int other) {
        return other == column || NAME.matcher(label(other)).matches() || (other == 0 && steadyStep(0) > 0);
    }

    void add(Row row) {
        double seconds = column < 0 ? Double.NaN : seconds(row.cell(column));
        if (!Double.isNaN(seconds)) {
            if (Double.isNaN(origin)) {
                origin = seconds;
                firstRow = rows;
                latestRow = rows;
            }
            double step = seconds - origin - latest;
            if (step > longestStep * (double) (rows - latestRow) && rows > latestRow && !uneven) {
                jumps.add(new Jump(rows, latest, seconds - origin));
            }
            uneven |= step < -longestStep || jumps.size() > MOST_GAPS;
            latest = seconds - origin;
            latestRow = rows;
        }
        rows++;
    }

    TimeAxis time() {
        Double rate = rate();
        if (rate == null && column >= 0) {
            body.warnings().add("The time column is not evenly spaced, so it gives no rate.");
        }
        return rate == null
                ? new TimeAxis.Unrated()
                : new TimeAxis.Rated(
                        rate,
                        null,
                        jumps.stream()
                                .map(jump -> new TimeAxis.Resumption(jump.row, jump.to))
                                .toList());
    }

    List<Annotation> gaps() {
        Double rate = rate();
        return rate == null
                ? List.of()
                : jumps.stream()
                        .map(jump -> Annotation.gap(jump.from + 1 / rate, jump.to - jump.from - 1 / rate))
                        .toList();
    }

    private @Nullable Double rate() {
        if (layout.statedRate() != null) {
            return layout.statedRate();
        }
        double seconds =
                latest - jumps.stream().mapToDouble(jump -> jump.to - jump.from).sum();
        double rate = (double) (latestRow - firstRow - jumps.size()) / seconds;
        if (uneven || !(rate > 1e-9 && rate < 1e12)) {
            return null;
        }
        if (jitters) {
            // Stamps given on arrival are too rough to tell a device's rate from one near it.
            return DoubleStream.of(DEVICE_RATES)
                    .filter(usual -> Math.abs(rate - usual) < 0.01 * usual)
                    .findFirst()
                    .orElse(rate);
        }
        // Times are written rounded, so a rate this near a whole number is that number.
        return Math.abs(rate - Math.rint(rate)) < 2e-4 * rate ? Math.rint(rate) : rate;
    }

    private double seconds(String cell) {
        if (DateCells.isTimeOfDay(cell)) {
            LocalDateTime stamp = DateCells.parse("1970-01-01 " + cell, false);
            double seconds =
                    stamp == null ? Double.NaN : (double) stamp.toLocalTime().toNanoOfDay() / 1e9;
            // Past midnight the clock starts again.
            return Double.isNaN(origin) ? seconds : seconds + DAY * Math.rint((origin + latest - seconds) / DAY);
        }
        if (!stamps) {
            Matcher name = NAME.matcher(label(column));
            return layout.style().parse(cell) / (name.matches() && "ms".equalsIgnoreCase(name.group(3)) ? 1e3 : 1);
        }
        LocalDateTime stamp =
                Optional.ofNullable(DateCells.parse(cell, false)).orElseGet(() -> DateCells.parse(cell, true));
        return stamp == null
                ? Double.NaN
                : (double) stamp.toEpochSecond(ZoneOffset.UTC) + stamp.get(ChronoField.NANO_OF_SECOND) / 1e9;
    }

    /** Whole steps under a name with no unit could be seconds, milliseconds or a count. */
    private boolean isClock(int candidate) {
        if (DateCells.isTimeOfDay(layout.sample().get(0).cell(candidate))) {
            return true;
        }
        Matcher name = NAME.matcher(label(candidate));
        double step = name.matches() ? steadyStep(candidate) : 0;
        return step > 0 && (name.group(3) != null || step < 0.5);
    }

    /** A column's name, less a group heading above a name for time. */
    private String label(int of) {
        String name = layout.name(of);
        return Stream.concat(Stream.of(name), layout.labels(of).stream())
                .filter(NAME.asMatchPredicate())
                .findFirst()
                .orElse(name);
    }

    /** The usual step of a column that counts or tells the time, else 0. Counters may wrap. */
    private double steadyStep(int of) {
        return steadyStep(steps(layout.filledCells(of).stream()
                .mapToDouble(layout.style()::parse)
                .toArray()));
    }

    private static double steadyStep(double[] steps) {
        int n = steps.length;
        return n > 0 && steps[n / 20] > 0 && steps[n - 1 - n / 20] < 1.6 * steps[n / 20] ? steps[n / 2] : 0;
    }

    private static double[] steps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }
}
