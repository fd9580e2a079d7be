package org.specshift.detect.level;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import org.specshift.signal.Line;
import org.specshift.signal.Robust;

/**
 * One column without its filled rows and its outliers. An index counts the values that are kept.
 */
final class Series {
    /** The fewest values that make a level. Fewer in a row are outliers. */
    static final int SHORTEST = 4;

    /** A value this many usual steps from the median around it is an outlier: 3.8 deviations of white noise. */
    private static final double WILD_STEPS = 4;

    /** Enough steps for their median to be known to a quarter. */
    private static final int AROUND = 25;

    /** Loudness up to this many times the usual may be chance. */
    private static final double PLAINLY_LOUD = 1.25;

    /** Of the range of the values. Anything smaller is the rounding of floats or of printed numbers. */
    private static final double PRECISION = 1e-6;

    final int[] rows;
    final double[] values;
    final double usualStep;
    final double rounding;

    /** The standard deviation about one straight line. */
    final double spread;

    private final double[] rowSums;
    private final double[] valueSums;
    private final double[] loudnessSums;

    /** Takes each value's row in the recording. */
    Series(int[] rows, double[] raw) {
        this.rows = rows;
        usualStep = usualStep(raw, 0, raw.length);
        DoubleSummaryStatistics range = Arrays.stream(raw).summaryStatistics();
        rounding = PRECISION * (range.getMax() - range.getMin() + PRECISION * Math.abs(range.getMax()))
                + Double.MIN_NORMAL;
        double[] loudness = loudness(raw);
        values = new double[raw.length];
        Arrays.setAll(values, i -> tamed(raw, i, WILD_STEPS * usualStep * loudness[i]));
        spread = Math.sqrt(line(0, values.length).squares() / values.length) + rounding;
        rowSums = sums(i -> rows[i]);
        valueSums = sums(i -> values[i] - values[0]);
        loudnessSums = sums(i -> Math.pow(credited(loudness[i]), 2));
    }

    int length() {
        return values.length;
    }

    /** The means of so many blocks of a width, from an index on. */
    Blocks blocks(int from, int width, int count) {
        double[] times = new double[count];
        double[] means = new double[count];
        double[] weights = new double[count];
        double first = mean(valueSums, from, width);
        for (int i = 0; i < count; i++) {
            int start = from + i * width;
            times[i] = mean(rowSums, start, width) - rows[from];
            means[i] = mean(valueSums, start, width) - first;
            weights[i] = 1 / Math.sqrt(mean(loudnessSums, start, width));
        }
        return new Blocks(times, means, weights, width, rounding);
    }

    Line line(int from, int to) {
        return Line.through(to - from, i -> rows[from + i], i -> values[from + i]);
    }

    /** None of a loudness that may be chance, all of one that is plain, and some of one between. */
    private static double credited(double loudness) {
        return Math.max(1, Math.min(loudness, Math.pow(loudness / PLAINLY_LOUD, 2)));
    }

    private static double mean(double[] sums, int from, int width) {
        return (sums[from + width] - sums[from]) / width;
    }

    private double[] sums(IntToDoubleFunction term) {
        double[] sums = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + term.applyAsDouble(i);
        }
        return sums;
    }

    /** The size of the steps around each value, over the usual size, and at least 1. */
    private double[] loudness(double[] raw) {
        double[] loudness = new double[raw.length];
        int width = Math.min(raw.length, Math.max(2 * SHORTEST + 1, Math.min(AROUND, raw.length / 4)));
        for (int start = 0; start < raw.length; start += SHORTEST) {
            int from = Math.max(0, Math.min(start + SHORTEST / 2 - width / 2, raw.length - width));
            Arrays.fill(
                    loudness,
                    start,
                    Math.min(raw.length, start + SHORTEST),
                    usualStep > 0 ? Math.max(1, usualStep(raw, from, from + width) / usualStep) : 1);
        }
        return loudness;
    }

    /** The median step. Zeros count only if there is little else, or every event among sparse counts would be an outlier. */
    private static double usualStep(double[] raw, int from, int to) {
        double[] steps = new double[to - from - 1];
        int moves = 0;
        for (int i = 0; i < steps.length; i++) {
            steps[i] = Math.abs(raw[from + i + 1] - raw[from + i]);
            moves += steps[i] > 0 ? 1 : 0;
        }
        if (moves >= 2 * SHORTEST) {
            Arrays.setAll(steps, i -> steps[i] > 0 ? steps[i] : Double.NaN);
        }
        return Robust.medianInPlace(steps);
    }

    /** Hampel's filter. A running median follows a step, so a step is left alone. */
    private static double tamed(double[] raw, int index, double limit) {
        int width = Math.min(raw.length, 2 * SHORTEST - 1);
        int from = Math.max(0, Math.min(index - width / 2, raw.length - width));
        int near = 0;
        for (int i = from; i < from + width; i++) {
            near += Math.abs(raw[i] - raw[index]) <= limit ? 1 : 0;
        }
        if (2 * near > width) {
            return raw[index];
        }
        double median = Robust.medianInPlace(Arrays.copyOfRange(raw, from, from + width));
        return Math.abs(raw[index] - median) > limit ? median : raw[index];
    }
}
