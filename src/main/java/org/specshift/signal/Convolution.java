package org.specshift.signal;

/** Filters with a finite response. */
public final class Convolution {
    private static final int TAPS_AT_ONCE = 7;

    private Convolution() {}

    /** Adds, at each place t, the sum of taps[lag] * series[history + t - lag]. */
    public static void addFiltered(double[] sum, double[] taps, double[] series, int history) {
        int lag = 0;
        for (; lag + TAPS_AT_ONCE <= taps.length; lag += TAPS_AT_ONCE) {
            addSevenTaps(sum, taps, lag, series, history - lag);
        }
        for (; lag < taps.length; lag++) {
            addTap(sum, taps[lag], series, history - lag);
        }
    }

    /** The number of taps, filled up with zeros, that {@link #addFiltered} is fastest with. */
    public static int paddedTaps(int taps) {
        return (taps + TAPS_AT_ONCE - 1) / TAPS_AT_ONCE * TAPS_AT_ONCE;
    }

    /** The taps and the latest samples stay in registers, so that a place costs one load of the series. */
    private static void addSevenTaps(double[] sum, double[] taps, int lag, double[] series, int offset) {
        double tap0 = taps[lag];
        double tap1 = taps[lag + 1];
        double tap2 = taps[lag + 2];
        double tap3 = taps[lag + 3];
        double tap4 = taps[lag + 4];
        double tap5 = taps[lag + 5];
        double tap6 = taps[lag + 6];
        double x1 = series[offset - 1];
        double x2 = series[offset - 2];
        double x3 = series[offset - 3];
        double x4 = series[offset - 4];
        double x5 = series[offset - 5];
        double x6 = series[offset - 6];
        for (int t = 0; t < sum.length; t++) {
            double x0 = series[offset + t];
            sum[t] = sum[t] + tap0 * x0 + tap1 * x1 + tap2 * x2 + tap3 * x3 + tap4 * x4 + tap5 * x5 + tap6 * x6;
            x6 = x5;
            x5 = x4;
            x4 = x3;
            x3 = x2;
            x2 = x1;
            x1 = x0;
        }
    }

    private static void addTap(double[] sum, double tap, double[] series, int offset) {
        for (int t = 0; t < sum.length; t++) {
            sum[t] += tap * series[offset + t];
        }
    }
}
