package org.specshift.signal;

import java.util.Arrays;

/** Summaries that a few wild values do not move. */
public final class Robust {
    private static final double NORMAL_MEDIAN_SIZE = 0.6745;

    private Robust() {}

    /** The median of the values that are not NaN; NaN if there are none. */
    public static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = sorted.length;
        while (count > 0 && Double.isNaN(sorted[count - 1])) {
            count--;
        }
        return count == 0 ? Double.NaN : (sorted[count / 2] + sorted[(count - 1) / 2]) / 2;
    }

    /** The standard deviation about zero of a stretch, judged from the median size of some hundred of its values. */
    public static double spread(double[] values, int from, int to) {
        int step = (to - from) / 256 | 1;
        double[] sizes = new double[(to - from) / step];
        Arrays.setAll(sizes, i -> Math.abs(values[from + i * step]));
        return median(sizes) / NORMAL_MEDIAN_SIZE;
    }
}
