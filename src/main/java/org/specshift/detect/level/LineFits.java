package org.specshift.detect.level;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.specshift.signal.Line;

/** Least-squares lines through the parts of a stretch, from running sums. An index counts from the stretch's start. */
final class LineFits {

    /** What one line through the whole stretch leaves. */
    final double[] residuals;

    private final double[] times;
    private final double[] timeSquares;
    private final double[] values;
    private final double[] products;
    private final double[] valueSquares;

    LineFits(Series series, int from, int to) {
        Line line = series.line(from, to);
        double[] time = IntStream.range(from, to)
                .mapToDouble(i -> series.rows[i] - line.middle())
                .toArray();
        residuals = IntStream.range(from, to)
                .mapToDouble(i -> series.values[i] - line.at(series.rows[i]))
                .toArray();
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
        return Math.max(
                0, valueSquares[to] - valueSquares[from] - value * value / (to - from) - product * product / spread);
    }

    private double[] sums(IntToDoubleFunction term) {
        double[] sums = new double[length() + 1];
        for (int i = 0; i < length(); i++) {
            sums[i + 1] = sums[i] + term.applyAsDouble(i);
        }
        return sums;
    }
}
