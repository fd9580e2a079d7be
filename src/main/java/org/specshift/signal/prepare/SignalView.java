package org.specshift.signal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.recording.Spare;
import org.specshift.recording.Stretch;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;

/** A view of signals in which a missing value repeats the one before it, or a leading one the first that is known. */
final class SignalView {
    private static final int WINDOW = 1 << 13;

    private SignalView() {}

    static Recording prepare(
            Source source,
            int[] chosen,
            Source.Stored pace,
            TimeAxis time,
            Transform transform,
            List<String> warnings,
            Progress progress) {
        long rows = pace.samples();
        long[] breaks = breaks(source, pace);
        if (breaks.length > 0) {
            warnings.add("Gaps or joins: " + breaks.length
                    + ". The stretches are analysed end to end, with any jump in level taken out.");
        }
        Source.Samples samples = Stitched.of(Resampled.of(source, chosen, rows), chosen, rows, breaks);
        List<Stretch> holes = new ArrayList<>();
        long[] holeLengths = new long[chosen.length];
        List<Channel> channels = Arrays.stream(chosen)
                .mapToObj(i -> source.channels().get(i).channel())
                .toList();
        // For each channel, the value that fills the hole starting at each row.
        List<TreeMap<Long, Double>> fills =
                channels.stream().map(channel -> new TreeMap<Long, Double>()).toList();
        double[] previous = new double[chosen.length];
        Arrays.fill(previous, Double.NaN);
        long missing = 0;
        Spare scanned = new Spare();
        boolean complete = source.samples() instanceof Source.Complete && !transform.needsPositive();
        for (long start = 0; start < rows && !complete; start += WINDOW) {
            progress.checkCancelled();
            progress.update("Checking samples", (double) start / (double) rows);
            double[][] window = samples.read(chosen, start, (int) Math.min(WINDOW, rows - start), scanned);
            for (int c = 0; c < chosen.length; c++) {
                for (int i = 0; i < window[c].length; i++) {
                    double value = window[c][i];
                    if (value <= 0 && transform.needsPositive()) {
                        throw new InputException(
                                source.name(),
                                channels.get(c).name() + " is zero or negative at row " + (start + i)
                                        + ", so it has no return there.",
                                "Correct the value, or choose the transform 'differences' or 'none'.");
                    }
                    if (Double.isNaN(value)) {
                        missing++;
                        if (!Double.isNaN(previous[c])) {
                            fills.get(c).put(start + i, previous[c]);
                        }
                    } else if (Double.isNaN(previous[c])) {
                        fills.get(c).putIfAbsent(0L, value);
                    }
                    previous[c] = value;
                    long hole = holeLengths[c] + (Double.isNaN(value) ? 1 : 0);
                    long end = Double.isNaN(value) ? start + i + 1 : start + i;
                    if (hole >= Stretch.LONG_HOLE && (!Double.isNaN(value) || end == rows)) {
                        holes.add(new Stretch(end - hole, end));
                    }
                    holeLengths[c] = Double.isNaN(value) ? hole : 0;
                }
            }
        }
        if (missing > 0) {
            warnings.add(missing + " values are missing; each repeats the one before it.");
        }
        int lost = transform == Transform.NONE ? 0 : 1;
        PreparedRecording.Reader reader = (start, length, spare) -> {
            double[][] window = samples.read(chosen, start, length + lost, spare);
            for (int c = 0; c < window.length; c++) {
                for (int i = 0; !complete && i < window[c].length; i++) {
                    if (Double.isNaN(window[c][i])) {
                        window[c][i] = Optional.ofNullable(fills.get(c).floorEntry(start + i))
                                .map(Map.Entry::getValue)
                                .orElse(0.0);
                    }
                }
                window[c] = transform.apply(window[c]);
            }
            return window;
        };
        return new PreparedRecording(
                source,
                channels,
                rows - lost,
                rows,
                time,
                warnings,
                Stretch.merged(holes),
                reader,
                sample -> sample + lost);
    }

    private static long[] breaks(Source source, Source.Stored pace) {
        Double rate = pace.rate();
        TimeAxis stated =
                rate != null && source.time() instanceof TimeAxis.Rated rated ? rated.at(rate) : source.time();
        return source.annotations().stream()
                .filter(Annotation::isBreak)
                .mapToLong(event -> Math.round(stated.sampleAt(event.onset())))
                .sorted()
                .distinct()
                .toArray();
    }
}
