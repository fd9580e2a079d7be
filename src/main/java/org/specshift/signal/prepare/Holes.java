package org.specshift.signal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.specshift.recording.Stretch;

/** The missing values of some channels. Each repeats the one before it, or a leading one the first that is known. */
final class Holes {
    private final long rows;
    /** For each channel, the value that fills the hole starting at each row. */
    private final List<TreeMap<Long, Double>> fills;

    private final double[] previous;
    private final long[] lengths;
    private final List<Stretch> stretches = new ArrayList<>();
    private long missing;

    Holes(int channels, long rows) {
        this.rows = rows;
        fills = Stream.generate(TreeMap<Long, Double>::new).limit(channels).toList();
        previous = new double[channels];
        Arrays.fill(previous, Double.NaN);
        lengths = new long[channels];
    }

    /** Takes a channel's values window by window, in order. */
    void note(int channel, long start, double[] values) {
        for (int i = 0; i < values.length; i++) {
            boolean absent = Double.isNaN(values[i]);
            if (absent) {
                missing++;
                lengths[channel]++;
                if (!Double.isNaN(previous[channel])) {
                    fills.get(channel).put(start + i, previous[channel]);
                }
            } else if (Double.isNaN(previous[channel])) {
                fills.get(channel).putIfAbsent(0L, values[i]);
            }
            previous[channel] = values[i];
            long end = absent ? start + i + 1 : start + i;
            if (lengths[channel] >= Stretch.LONG_HOLE && (!absent || end == rows)) {
                stretches.add(new Stretch(end - lengths[channel], end));
            }
            lengths[channel] = absent ? lengths[channel] : 0;
        }
    }

    /** Fills any window of a channel, once all have been noted. */
    void fill(int channel, long start, double[] values) {
        for (int i = 0; missing > 0 && i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                values[i] = Optional.ofNullable(fills.get(channel).floorEntry(start + i))
                        .map(Map.Entry::getValue)
                        .orElse(0.0);
            }
        }
    }

    long count() {
        return missing;
    }

    /** The holes that are long enough to pass for a change. */
    List<Stretch> longOnes() {
        return Stretch.merged(stretches);
    }
}
