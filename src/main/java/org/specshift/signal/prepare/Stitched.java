package org.specshift.signal.prepare;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.specshift.recording.Source;
import org.specshift.recording.WindowBuffer;

/** Samples with the jump in level taken out at each gap or join, since such a jump is no change in the signal. */
record Stitched(Source.Samples samples, int[] channels, TreeMap<Long, double[]> offsets) implements Source.Samples {
    private static final int NEAR = 3;
    private static final int SIDE = 16;
    /** A smaller step, in local deviations, is what the signal does anyway. */
    private static final double JUMP = 3;

    /** The result reads exactly the given channels. */
    static Source.Samples of(Source.Samples samples, int[] channels, long rows, long[] breaks) {
        TreeMap<Long, double[]> offsets = new TreeMap<>(Map.of(0L, new double[channels.length]));
        for (long at : breaks) {
            if (at >= SIDE && at + SIDE <= rows) {
                double[][] around = samples.read(channels, at - SIDE, 2 * SIDE);
                double[] offset = offsets.lastEntry().getValue().clone();
                Arrays.setAll(offset, c -> offset[c] - jump(around[c]));
                offsets.put(at, offset);
            }
        }
        return offsets.size() == 1 ? samples : new Stitched(samples, channels, offsets);
    }

    @Override
    public double[][] read(int[] wanted, long start, int length, WindowBuffer buffer) {
        double[][] window = samples.read(channels, start, length, buffer);
        for (int from = 0, to = 0; from < length; from = to) {
            double[] offset =
                    Objects.requireNonNull(offsets.floorEntry(start + from)).getValue();
            to = (int) Math.min(
                    length, Objects.requireNonNullElse(offsets.higherKey(start + from), start + length) - start);
            for (int c = 0; c < window.length; c++) {
                for (int t = from; t < to; t++) {
                    window[c][t] += offset[c];
                }
            }
        }
        return window;
    }

    private static double jump(double[] around) {
        double step = mean(around, SIDE, SIDE + NEAR) - mean(around, SIDE - NEAR, SIDE);
        return step * step > JUMP * JUMP * (variance(around, 0) + variance(around, SIDE)) / 2 ? step : 0;
    }

    private static double mean(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).sum() / (to - from);
    }

    private static double variance(double[] values, int from) {
        double mean = mean(values, from, from + SIDE);
        return Arrays.stream(values, from, from + SIDE)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / SIDE;
    }
}
