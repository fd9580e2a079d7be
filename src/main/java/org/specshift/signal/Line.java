package org.specshift.signal;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A straight line, fitted by least squares.
 *
 * @param middle the mean time, at which the line has the mean value
 * @param squares the sum of the squared residuals
 */
public record Line(double middle, double mean, double slope, double squares) {
    public static Line through(int count, IntToDoubleFunction time, IntToDoubleFunction value) {
        double middle = IntStream.range(0, count).mapToDouble(time).sum() / count;
        double mean = IntStream.range(0, count).mapToDouble(value).sum() / count;
        double spread = 0;
        double product = 0;
        for (int i = 0; i < count; i++) {
            double offset = time.applyAsDouble(i) - middle;
            spread += offset * offset;
            product += offset * (value.applyAsDouble(i) - mean);
        }
        double slope = spread > 0 ? product / spread : 0;
        double squares = 0;
        for (int i = 0; i < count; i++) {
            double residual = value.applyAsDouble(i) - mean - slope * (time.applyAsDouble(i) - middle);
            squares += residual * residual;
        }
        return new Line(middle, mean, slope, squares);
    }

    public double at(double time) {
        return mean + slope * (time - middle);
    }
}
