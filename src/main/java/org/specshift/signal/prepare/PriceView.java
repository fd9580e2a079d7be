package org.specshift.signal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.specshift.recording.Channel;
import org.specshift.recording.InputException;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;

/** Turns dated columns into returns over the period that they all cover. */
record PriceView(Source source, int[] chosen, TimeAxis.Dated time, List<String> warnings) {
    /** A daily move by this factor is more often a split or a slip of units than a price. */
    private static final double SUSPECT_FACTOR = 1.9;

    Recording prepare(Transform asked) {
        double[][] stored = source.samples().read(chosen, 0, time.dates().size());
        List<Channel> channels = Arrays.stream(chosen)
                .mapToObj(i -> source.channels().get(i).channel())
                .toList();
        Transform transform = asked == Transform.AUTO ? judge(stored) : asked;
        int[] rows = coveredRows(stored);
        double[][] data = new double[stored.length][];
        List<String> gapped = new ArrayList<>();
        List<String> jumps = new ArrayList<>();
        for (int c = 0; c < stored.length; c++) {
            double[] values = new double[rows.length];
            double known = Double.NaN;
            for (int row = 0, next = 0; next < rows.length; row++) {
                known = Double.isNaN(stored[c][row]) ? known : stored[c][row];
                if (row != rows[next]) {
                    continue;
                }
                if (Double.isNaN(stored[c][row])
                        && !gapped.contains(channels.get(c).name())) {
                    gapped.add(channels.get(c).name());
                }
                if (transform.needsPositive() && known <= 0) {
                    throw notPositive(source, channels.get(c), time.label(row));
                }
                if (transform.needsPositive()
                        && next > 0
                        && Math.abs(Math.log(known / values[next - 1])) > Math.log(SUSPECT_FACTOR)) {
                    jumps.add(channels.get(c).name() + " on " + time.label(row));
                }
                values[next++] = known;
            }
            data[c] = transform.apply(values);
        }
        if (!gapped.isEmpty()) {
            warnings.add("A missing value repeats the one before it in " + Preparation.listed(gapped) + ".");
        }
        if (!jumps.isEmpty()) {
            warnings.add("Check for an unadjusted split or a slip of units: " + Preparation.listed(jumps) + ".");
        }
        int[] kept = Arrays.copyOfRange(rows, rows.length - data[0].length, rows.length);
        return new PreparedRecording(
                source,
                channels.stream()
                        .map(channel -> new Channel(channel.name(), transform.needsPositive() ? "return" : ""))
                        .toList(),
                kept.length,
                new TimeAxis.Dated(Arrays.stream(kept).mapToObj(time::date).toList()),
                warnings,
                MemoryRecording.of(source.name(), 1, data)::read,
                sample -> kept[(int) Math.min(sample, kept.length - 1)]);
    }

    private Transform judge(double[][] stored) {
        long signed = Arrays.stream(stored)
                .filter(column ->
                        10 * Arrays.stream(column).filter(value -> value < 0).count() > column.length)
                .count();
        if (2 * signed >= stored.length) {
            warnings.add("The values are often negative, so they are taken to be returns already.");
            return Transform.NONE;
        }
        return Transform.LOG_RETURNS;
    }

    /** The rows with any value, from when every column has begun until the first one ends. */
    private int[] coveredRows(double[][] stored) {
        int from = 0;
        int to = stored[0].length - 1;
        int[] filled = IntStream.rangeClosed(from, to)
                .filter(row -> Arrays.stream(stored).anyMatch(column -> !Double.isNaN(column[row])))
                .toArray();
        for (double[] column : stored) {
            var known = Arrays.stream(filled)
                    .filter(row -> !Double.isNaN(column[row]))
                    .summaryStatistics();
            from = Math.max(from, known.getMin());
            to = Math.min(to, known.getMax());
        }
        int first = from;
        int last = to;
        int[] rows =
                Arrays.stream(filled).filter(row -> row >= first && row <= last).toArray();
        if (rows.length < 3) {
            throw new InputException(
                    source.name(),
                    "The columns have fewer than 3 dates in common.",
                    "Choose columns that cover the same period.");
        }
        if (rows.length < filled.length) {
            warnings.add("Only " + time.label(first) + " to " + time.label(last)
                    + " is analysed, which every column covers. Leave out the short columns to go further.");
        }
        return rows;
    }

    static InputException notPositive(Source source, Channel channel, String where) {
        return new InputException(
                source.name(),
                channel.name() + " is zero or negative at " + where + ", so it has no return there.",
                "Correct the value, or choose the transform 'differences' or 'none'.");
    }
}
