package org.specshift.detect.describe;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specshift.detect.Change;
import org.specshift.signal.LeadingAxes;
import org.specshift.signal.Vectors;

/** The coherency of every pair of channels in one band, before and after a point. */
final class Coupling {
    /** About the most Fourier coefficients behind a coherency, which bounds the cost. */
    private static final int MOST_OBSERVATIONS = 512;

    /** A pair's squared change of coherency counts beyond this many times its mean under chance, which is passed 1 time in 50. */
    private static final double CHANCE_FACTOR = 4;

    /** The share of that change which always counts, so that channels have an order even if no pair passes chance. */
    private static final double TIE_BREAK = 1e-3;

    /** For each channel, its Fourier coefficients at unit length: the real parts, then the imaginary parts. */
    private final double[][] before;

    private final double[][] after;

    Coupling(Windows early, Windows late, int[] bins) {
        before = coefficients(early, bins);
        after = coefficients(late, bins);
    }

    /** For each channel, how far its coherencies with the others moved, beyond what chance gives. */
    double[] involvement() {
        double[] chance = IntStream.range(0, before.length)
                .mapToDouble(c -> chance(before[c]) + chance(after[c]))
                .toArray();
        double[] moved = new double[before.length];
        for (int i = 0; i < moved.length; i++) {
            double[] turnedBefore = LeadingAxes.turned(before[i]);
            double[] turnedAfter = LeadingAxes.turned(after[i]);
            for (int j = 0; j < i; j++) {
                double re = Vectors.dot(after[i], after[j]) - Vectors.dot(before[i], before[j]);
                double im = Vectors.dot(turnedAfter, after[j]) - Vectors.dot(turnedBefore, before[j]);
                double excess = Math.max(0, re * re + im * im - CHANCE_FACTOR * Math.sqrt(chance[i] * chance[j]))
                        + TIE_BREAK * (re * re + im * im);
                moved[i] += excess;
                moved[j] += excess;
            }
        }
        return moved;
    }

    /** The mean squared coherence among the channels, or of a lone channel with all the others. */
    Change.Shift coherence(int[] channels) {
        int[] others = channels.length > 1
                ? channels
                : IntStream.range(0, before.length).toArray();
        return new Change.Shift(coherence(before, channels, others), coherence(after, channels, others));
    }

    private static double coherence(double[][] series, int[] channels, int[] others) {
        return Arrays.stream(channels)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(others)
                        .filter(j -> j != i)
                        .mapToDouble(j -> Math.pow(Vectors.dot(series[i], series[j]), 2)
                                + Math.pow(Vectors.dot(LeadingAxes.turned(series[i]), series[j]), 2)))
                .average()
                .orElse(0);
    }

    /** The variance of a coherency: one over the number of independent coefficients, of which loud ones count most. */
    private static double chance(double[] series) {
        int half = series.length / 2;
        return IntStream.range(0, half)
                .mapToDouble(i -> Math.pow(series[i] * series[i] + series[half + i] * series[half + i], 2))
                .sum();
    }

    private static double[][] coefficients(Windows windows, int[] bins) {
        int count = windows.count(MOST_OBSERVATIONS / bins.length + 1);
        double[][] series = new double[windows.recording().channels().size()][2 * count * bins.length];
        windows.visit(IntStream.range(0, series.length).toArray(), count, (window, c, re, im) -> {
            for (int b = 0; b < bins.length; b++) {
                series[c][window * bins.length + b] = re[bins[b]];
                series[c][(count + window) * bins.length + b] = im[bins[b]];
            }
        });
        for (double[] each : series) {
            double length = Math.max(Double.MIN_NORMAL, Math.sqrt(Vectors.dot(each, each)));
            Arrays.setAll(each, i -> each[i] / length);
        }
        return series;
    }
}
