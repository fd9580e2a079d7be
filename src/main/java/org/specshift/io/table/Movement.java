package org.specshift.io.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specshift.signal.Robust;
import org.specshift.signal.Vectors;

/** What the movement of a column's values says of it. */
final class Movement {
    /** Over this many rows a random walk moves three usual steps, and noise about a level one. */
    private static final int LAG = 9;

    private static final double WALKED = 2;

    /** As a share of the value. Even monthly prices move less in a usual row; volumes move more. */
    private static final double LARGEST_STEP = 0.15;

    /** Steps of a moving average follow each other more closely than this; those of a price do not. */
    private static final double SMOOTH = 0.5;

    /** Fewer rows show too little of any of this. */
    static final int FEWEST_ROWS = 20;

    private Movement() {}

    /** Whether known values are positive, and wander by small, unrelated steps. */
    static boolean isPriceLike(double[] values) {
        if (values.length < FEWEST_ROWS || !(Robust.median(values) > 0) || runsOneWay(values)) {
            return false;
        }
        double[] steps = moves(values, 1);
        return meanSize(steps) < LARGEST_STEP * meanSize(values)
                && meanSize(moves(values, LAG)) > WALKED * meanSize(steps)
                && correlation(Arrays.copyOfRange(steps, 1, steps.length), steps) < SMOOTH;
    }

    /** Whether known values are never negative, and jump about as volumes do. */
    static boolean isErratic(double[] values) {
        return values.length >= FEWEST_ROWS
                && Arrays.stream(values).allMatch(value -> value >= 0)
                && meanSize(moves(values, 1)) > LARGEST_STEP * meanSize(values);
    }

    static boolean areWhole(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    /** Whether known values go up by one from row to row, or down. */
    static boolean counts(double[] values) {
        double[] steps = moves(values, 1);
        return steps.length > 1 && Math.abs(steps[0]) == 1 && isConstant(steps);
    }

    static boolean runsOneWay(double[] values) {
        double[] steps = moves(values, 1);
        return !isConstant(values)
                && (Arrays.stream(steps).allMatch(step -> step >= 0)
                        || Arrays.stream(steps).allMatch(step -> step <= 0));
    }

    static boolean isConstant(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == values[0]);
    }

    static double[] moves(double[] values, int lag) {
        return IntStream.range(lag, values.length)
                .mapToDouble(i -> values[i] - values[i - lag])
                .toArray();
    }

    /** One for each row; NaN for the first. */
    static double[] returns(double[] prices) {
        return IntStream.range(0, prices.length)
                .mapToDouble(i -> i == 0 ? Double.NaN : prices[i] / prices[i - 1] - 1)
                .toArray();
    }

    static double meanSize(double[] values) {
        return Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .average()
                .orElse(0);
    }

    /** Over the rows that both have; zero where they are few. */
    static double correlation(double[] first, double[] second) {
        int[] rows = IntStream.range(0, Math.min(first.length, second.length))
                .filter(i -> Double.isFinite(first[i] + second[i]))
                .toArray();
        if (rows.length < FEWEST_ROWS / 2) {
            return 0;
        }
        double[] x = centred(first, rows);
        double[] y = centred(second, rows);
        double scale = Math.sqrt(Vectors.dot(x, x) * Vectors.dot(y, y));
        return scale > 0 ? Vectors.dot(x, y) / scale : 0;
    }

    private static double[] centred(double[] values, int[] rows) {
        double[] some = Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
        Vectors.shift(some, -Vectors.sum(some) / some.length);
        return some;
    }
}
