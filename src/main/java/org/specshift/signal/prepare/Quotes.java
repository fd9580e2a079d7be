package org.specshift.signal.prepare;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specshift.signal.Robust;
import org.specshift.signal.Vectors;

/** Tells dated prices, yields and returns from other dated series, such as counts, totals and measurements, by how they move. */
final class Quotes {
    /** Fewer rows hold too few returns to search: eight blocks of eight. */
    private static final int FEWEST_ROWS = 64;

    /** Fewer cannot be searched for levels either, so there is nothing to gain by doubting them. */
    private static final int FEWEST_FOR_LEVELS = 8;

    /** A year of months, and two weeks of days. Over these a season cancels, and a random walk moves 3.5 steps. */
    private static final int[] LAGS = {12, 14};

    /** A series that moves less than this many steps over such a lag keeps to a level or a line. White noise moves 1. */
    private static final double TETHERED = 1.5;

    /** No traded price moves the same way this often. */
    private static final double ONE_WAY = 0.9;

    /** Returns are less correlated than this from row to row, even those of illiquid funds. */
    private static final double PERSISTENT = 0.5;

    /** The bar for a series that is often negative is higher, since temperatures and balances persist too. */
    private static final double TETHERED_IF_SIGNED = 2.3;

    private Quotes() {}

    static double[] known(double[] column) {
        return Arrays.stream(column).filter(Double::isFinite).toArray();
    }

    /** Whether the known values of a column could be prices, yields or returns. */
    static boolean couldBeQuoted(double[] values) {
        if (values.length < FEWEST_ROWS) {
            return values.length < FEWEST_FOR_LEVELS;
        }
        return areReturns(values) || (!isOneWay(values) && !keepsToALevel(values));
    }

    /** A few values cannot show whether they persist. */
    static boolean areReturns(double[] values) {
        return isSigned(values) && (values.length < FEWEST_FOR_LEVELS || correlation(values) < PERSISTENT);
    }

    /** Whether over a tenth of the values are negative, as no price is. */
    static boolean isSigned(double[] values) {
        return 10 * Arrays.stream(values).filter(value -> value < 0).count() > values.length;
    }

    private static boolean isOneWay(double[] values) {
        double[] steps = moves(values, 1);
        long up = Arrays.stream(steps).filter(step -> step > 0).count();
        long down = Arrays.stream(steps).filter(step -> step < 0).count();
        return Math.max(up, down) > ONE_WAY * (double) (up + down);
    }

    /** Medians, and lags short beside the series, so that a shift of any size does not pass for wandering. */
    static boolean keepsToALevel(double[] values) {
        if (values.length < FEWEST_ROWS) {
            return false;
        }
        double bar = (isSigned(values) ? TETHERED_IF_SIGNED : TETHERED) * spread(moves(values, 1));
        return Arrays.stream(LAGS).anyMatch(lag -> spread(moves(values, Math.min(lag, values.length / 8))) < bar);
    }

    static double[] moves(double[] values, int lag) {
        return IntStream.range(lag, values.length)
                .mapToDouble(i -> values[i] - values[i - lag])
                .toArray();
    }

    static double spread(double[] moves) {
        double median = Robust.median(moves);
        return Robust.medianInPlace(
                Arrays.stream(moves).map(move -> Math.abs(move - median)).toArray());
    }

    private static double correlation(double[] values) {
        double[] centred = values.clone();
        Vectors.shift(centred, -Vectors.sum(values) / values.length);
        return Vectors.dot(centred, 0, centred, 1, values.length - 1) / Vectors.dot(centred, centred);
    }
}
