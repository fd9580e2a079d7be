package org.specshift.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specshift.signal.Vectors;

/** The places of an instrument's open, high, low and close among a table's series, found from their values alone. */
record Bar(int open, int high, int low, int close) {
    private static final int ROWS_JUDGED = 300;

    /** The share of rows whose close must lie from low to high. Vendors make slips, so it is not all. */
    private static final double WITHIN = 0.9;

    /** Open and close change places in about half the rows; two instruments seldom do. */
    private static final double CROSSINGS = 0.15;

    /** An open is nearer the close before it than a close is to the open before it, by this factor at least. */
    private static final double CONTINUITY = 0.85;

    /** From low to high is about two usual steps of the close. */
    private static final double WIDEST = 8;

    /** The four may have one other column among them, such as the volume. */
    static List<Bar> among(List<Series> series, IntPredicate free) {
        List<Bar> bars = new ArrayList<>();
        int first = 0;
        while (first + 4 <= series.size()) {
            int start = first;
            Optional<Bar> bar = IntStream.of(4, 1, 2, 3)
                    .mapToObj(skipped -> IntStream.range(0, 5)
                            .filter(i -> i != skipped)
                            .map(i -> start + i)
                            .toArray())
                    .filter(four -> Arrays.stream(four)
                            .allMatch(i -> i < series.size()
                                    && free.test(i)
                                    && series.get(i)
                                            .key()
                                            .equals(series.get(start).key())))
                    .flatMap(four -> of(series, four).stream())
                    .findFirst();
            bar.ifPresent(bars::add);
            first = bar.map(found -> found.places().max().orElseThrow()).orElse(first) + 1;
        }
        return bars;
    }

    IntStream places() {
        return IntStream.of(open, high, low, close);
    }

    private static Optional<Bar> of(List<Series> series, int[] four) {
        int[] rows = IntStream.range(0, series.get(four[0]).values().length)
                .filter(row -> Arrays.stream(four)
                        .allMatch(i -> !Double.isNaN(series.get(i).values()[row])))
                .limit(ROWS_JUDGED)
                .toArray();
        if (rows.length < Movement.FEWEST_ROWS) {
            return Optional.empty();
        }
        IntFunction<double[]> values = i -> Arrays.stream(rows)
                .mapToDouble(row -> series.get(i).values()[row])
                .toArray();
        List<Integer> rising = Arrays.stream(four)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Vectors.sum(values.apply(i))))
                .toList();
        return Stream.of(
                        new Bar(rising.get(1), rising.get(3), rising.get(0), rising.get(2)),
                        new Bar(rising.get(2), rising.get(3), rising.get(0), rising.get(1)))
                .filter(bar -> fits(
                        values.apply(bar.open), values.apply(bar.high), values.apply(bar.low), values.apply(bar.close)))
                .findFirst();
    }

    private static boolean fits(double[] open, double[] high, double[] low, double[] close) {
        ToDoubleFunction<IntToDoubleFunction> mean = term ->
                IntStream.range(1, close.length).mapToDouble(term).average().orElseThrow();
        return mean.applyAsDouble(i -> low[i] <= close[i] && close[i] <= high[i] ? 1 : 0) >= WITHIN
                && mean.applyAsDouble(i -> (open[i] < close[i]) == (open[i - 1] < close[i - 1]) ? 0 : 1) >= CROSSINGS
                && mean.applyAsDouble(i -> Math.abs(open[i] - close[i - 1]))
                        < CONTINUITY * mean.applyAsDouble(i -> Math.abs(close[i] - open[i - 1]))
                && mean.applyAsDouble(i -> high[i] - low[i]) < WIDEST * Movement.meanSize(Movement.moves(close, 1));
    }
}
