package org.specshift.detect.level;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.specshift.signal.Vectors;

/** The steady cycles in a series: the lines in its spectrum, of whatever periods. */
record Season(List<Cycle> cycles) {
    /** Fewer turns may as well be changes of trend. */
    private static final int FEWEST_TURNS = 3;

    /** A line is judged against the bins within this many of it. */
    private static final int SURROUNDINGS = 16;

    /** A line stands this many times ln n over their median. The highest bin of noise stands 1.44 times ln n over it. */
    private static final double LINE = 4;

    /** Every harmonic of a year of months, and a second season besides. */
    private static final int MOST_CYCLES = 12;

    /** A step of more than this many usual ones is cut down to it, or a shift's spectrum would bury the lines. */
    private static final double LARGEST_STEP = 4;

    /** Amplitude × cos(angle × row + phase). */
    record Cycle(double angle, double amplitude, double phase) {}

    static Season of(Series series) {
        double[] steps = taperedSteps(series);
        int size = Integer.highestOneBit(steps.length) * 4;
        double[] spectrum = Arrays.copyOf(steps, 2 * size);
        new DoubleFFT_1D(size).realForwardFull(spectrum);
        double[] power = new double[size / 2 + 2];
        Arrays.setAll(
                power, bin -> spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1]);
        double perBin = (double) size / steps.length;
        int reach = (int) (SURROUNDINGS * perBin);
        double line = LINE * Math.log(steps.length);
        return new Season(IntStream.rangeClosed((int) ((FEWEST_TURNS - 0.5) * perBin), size / 2)
                .filter(bin -> power[bin] > power[bin - 1] && power[bin] >= power[bin + 1])
                .filter(bin -> towers(power, bin, reach, line))
                .boxed()
                .sorted(Comparator.comparingDouble(bin -> -power[bin] / Math.pow(Math.sin(Math.PI * bin / size), 2)))
                .limit(MOST_CYCLES)
                .map(bin -> cycle(steps, 2 * Math.PI * peak(power, bin) / size, bin == size / 2, series.rows[0]))
                .toList());
    }

    Series removedFrom(Series series) {
        double[] rest = series.values.clone();
        for (Cycle cycle : cycles) {
            Arrays.setAll(rest, i -> rest[i] - cycle.amplitude * Math.cos(cycle.angle * series.rows[i] + cycle.phase));
        }
        return new Series(series.rows, rest);
    }

    /** The step into each row after the first, under Hann's window; zero where it is not known. */
    private static double[] taperedSteps(Series series) {
        double[] steps = new double[series.rows[series.length() - 1] - series.rows[0]];
        double limit = LARGEST_STEP * series.usualStep;
        for (int i = 1; i < series.length(); i++) {
            steps[series.rows[i] - series.rows[0] - 1] =
                    Math.max(-limit, Math.min(limit, series.values[i] - series.values[i - 1]));
        }
        double[] window = new double[steps.length];
        Arrays.setAll(window, i -> Math.pow(Math.sin(Math.PI * (i + 0.5) / window.length), 2));
        Vectors.shift(steps, -Vectors.dot(steps, window) / Vectors.sum(window));
        Vectors.multiply(steps, window);
        return steps;
    }

    /** Whether a bin is so many times over the median around it, and no side lobe of a far higher one. */
    private static boolean towers(double[] power, int bin, int reach, double times) {
        int from = Math.max(1, bin - reach);
        int to = Math.min(power.length, bin + reach);
        int far = 0;
        for (int i = from; i < to; i++) {
            if (Math.abs(i - bin) < reach / 2 && power[i] > times * times * power[bin]) {
                return false;
            }
            far += power[i] * times < power[bin] ? 1 : 0;
        }
        return 2 * far > to - from;
    }

    /** The top of the parabola through the logarithms of three bins. */
    private static double peak(double[] power, int bin) {
        double left = Math.log(power[bin] / power[bin - 1]);
        double right = Math.log(power[bin] / power[bin + 1]);
        return Double.isFinite(left + right) ? bin + (left - right) / (2 * (left + right)) : bin;
    }

    /** Differencing scales a cycle by 2 sin(angle / 2), and moves it by a quarter turn less half a row. */
    private static Cycle cycle(double[] steps, double angle, boolean alternates, int firstRow) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < steps.length; i++) {
            double turn = angle * (firstRow + i + 0.5);
            real += steps[i] * Math.cos(turn);
            imaginary -= steps[i] * Math.sin(turn);
        }
        double ofSteps = (alternates ? 2 : 4) * Math.hypot(real, imaginary) / steps.length;
        return new Cycle(angle, ofSteps / (2 * Math.sin(angle / 2)), Math.atan2(imaginary, real) - Math.PI / 2);
    }
}
