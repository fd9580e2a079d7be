package org.specshift.detect.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.specshift.signal.Line;

/** Least-squares lines through the parts of a stretch, from running sums. An index counts from the stretch's start. */
final class LineFits {
    /** The places that a division may use: finer than a reader sees, and few enough to try every pair. */
    private static final int PLACES = 64;

    /** What a part of a division costs. */
    interface Cost {
        double of(int from, int to);
    }

    /** The bounds of some parts, with the two ends, and their summed cost. */
    record Division(List<Integer> bounds, double cost) {}

    /** What one line through the whole stretch leaves. */
    final double[] residuals;

    private final double[] times;
    private final double[] timeSquares;
    private final double[] values;
    private final double[] products;
    private final double[] valueSquares;

    LineFits(Series series, int from, int to) {
        Line line = series.line(from, to);
        double[] time = IntStream.range(from, to).mapToDouble(i -> series.rows[i] - line.middle()).toArray();
        residuals = IntStream.range(from, to).mapToDouble(i -> series.values[i] - line.at(series.rows[i])).toArray();
        times = sums(i -> time[i]);
        timeSquares = sums(i -> time[i] * time[i]);
        values = sums(i -> residuals[i]);
        products = sums(i -> time[i] * residuals[i]);
        valueSquares = sums(i -> residuals[i] * residuals[i]);
    }

    int length() {
        return residuals.length;
    }

    /** The squares about the line through a part. */
    double squares(int from, int to) {
        double time = times[to] - times[from];
        double value = values[to] - values[from];
        double product = products[to] - products[from] - time * value / (to - from);
        double spread = timeSquares[to] - timeSquares[from] - time * time / (to - from);
        return Math.max(0, valueSquares[to] - valueSquares[from] - value * value / (to - from) - product * product / spread);
    }

    /** The cheapest division with no break, with one, and so on. One that does not fit costs infinitely much. */
    List<Division> divisions(int mostBreaks, int shortest, Cost cost) {
        int last = Math.min(PLACES, length());
        int[] places = IntStream.rangeClosed(0, last).map(i -> (int) ((long) i * length() / last)).toArray();
        double[][] least = new double[mostBreaks + 2][last + 1];
        int[][] previous = new int[mostBreaks + 2][last + 1];
        Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        least[0][0] = 0;
        for (int end = 1; end <= last; end++) {
            for (int start = 0; places[end] - places[start] >= shortest; start++) {
                double part = cost.of(places[start], places[end]);
                for (int parts = 1; parts < least.length; parts++) {
                    if (least[parts - 1][start] + part < least[parts][end]) {
                        least[parts][end] = least[parts - 1][start] + part;
                        previous[parts][end] = start;
                    }
                }
            }
        }
        List<Division> divisions = new ArrayList<>();
        for (int parts = 1; parts < least.length; parts++) {
            List<Integer> bounds = new ArrayList<>(List.of(length()));
            for (int part = parts, end = last; part > 0; part--) {
                end = previous[part][end];
                bounds.add(0, places[end]);
            }
            divisions.add(new Division(bounds, least[parts][last]));
        }
        return divisions;
    }

    private double[] sums(IntToDoubleFunction term) {
        double[] sums = new double[length() + 1];
        for (int i = 0; i < length(); i++) {
            sums[i + 1] = sums[i] + term.applyAsDouble(i);
        }
        return sums;
    }
}
