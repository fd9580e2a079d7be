package org.specshift.signal.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.specshift.recording.Channel;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.ComponentSeries;
import org.specshift.task.Progress;

/** A view of signals in which a missing value repeats the one before it, or a leading one the first that is known. */
final class SignalView {
    private static final int WINDOW = 1 << 13;

    private SignalView() {}

    static Recording prepare(
            Source source, int[] chosen, TimeAxis time, Transform transform, List<String> warnings, Progress progress) {
        long rows = source.channels().get(chosen[0]).samples();
        List<Channel> channels = Arrays.stream(chosen)
                .mapToObj(i -> source.channels().get(i).channel())
                .toList();
        // For each channel, the value that fills the hole starting at each row.
        List<TreeMap<Long, Double>> fills =
                channels.stream().map(channel -> new TreeMap<Long, Double>()).toList();
        double[] previous = new double[chosen.length];
        Arrays.fill(previous, Double.NaN);
        long missing = 0;
        for (long start = 0; start < rows; start += WINDOW) {
            progress.checkCancelled();
            progress.update("Checking samples", (double) start / (double) rows);
            double[][] window = source.samples().read(chosen, start, (int) Math.min(WINDOW, rows - start));
            for (int c = 0; c < chosen.length; c++) {
                for (int i = 0; i < window[c].length; i++) {
                    double value = window[c][i];
                    if (value <= 0 && transform.needsPositive()) {
                        throw PriceView.notPositive(source, channels.get(c), "row " + (start + i));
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
                }
            }
        }
        if (missing > 0) {
            warnings.add(missing + " values are missing; each repeats the one before it.");
        }
        int lost = transform == Transform.NONE ? 0 : 1;
        ComponentSeries.Reader reader = (start, length) -> {
            double[][] window = source.samples().read(chosen, start, length + lost);
            for (int c = 0; c < window.length; c++) {
                for (int i = 0; i < window[c].length; i++) {
                    if (Double.isNaN(window[c][i])) {
                        window[c][i] = Objects.requireNonNull(fills.get(c).floorEntry(start + i))
                                .getValue();
                    }
                }
                window[c] = transform.apply(window[c]);
            }
            return window;
        };
        return new PreparedRecording(source, channels, rows - lost, time, warnings, reader, sample -> sample + lost);
    }
}
