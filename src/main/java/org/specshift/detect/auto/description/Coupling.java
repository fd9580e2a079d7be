package org.specshift.detect.auto.description;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specshift.detect.Change;
import org.specshift.detect.auto.spectra.BandPlan;
import org.specshift.detect.auto.spectra.BlockTransform;
import org.specshift.detect.auto.spectra.CellSpectra;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.signal.LeadingAxes;
import org.specshift.signal.Vectors;

/** The coherency of every pair of channels in one band, before and after a point. */
final class Coupling {
    private final Tuning tuning;
    /** For each channel, its Fourier coefficients at unit length: the real parts, then the imaginary parts. */
    private final double[][] before;

    private final double[][] after;

    Coupling(CellSpectra spectra, BandPlan.Run band, int[] blocksBefore, int[] blocksAfter) {
        tuning = spectra.tuning();
        before = coefficients(spectra, band, blocksBefore);
        after = coefficients(spectra, band, blocksAfter);
    }

    /** For each channel, how far its coherencies with the others moved, beyond what chance gives. */
    double[] involvement() {
        double chance = 2.0 / before[0].length + 2.0 / after[0].length;
        double[] moved = new double[before.length];
        for (int i = 0; i < moved.length; i++) {
            double[] turnedBefore = LeadingAxes.turned(before[i]);
            double[] turnedAfter = LeadingAxes.turned(after[i]);
            for (int j = 0; j < i; j++) {
                double re = Vectors.dot(after[i], after[j]) - Vectors.dot(before[i], before[j]);
                double im = Vectors.dot(turnedAfter, after[j]) - Vectors.dot(turnedBefore, before[j]);
                double excess = Math.max(0, re * re + im * im - tuning.get(Constant.COHERENCY_CHANCE_FACTOR) * chance)
                        + tuning.get(Constant.COHERENCY_TIE_BREAK) * (re * re + im * im);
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

    private double[][] coefficients(CellSpectra spectra, BandPlan.Run band, int[] blocks) {
        int[] bins = spectra.plan().bins(band);

        int count = Math.min(blocks.length, tuning.whole(Constant.COHERENCY_OBSERVATIONS) / bins.length + 1);
        BlockTransform transform =
                new BlockTransform(spectra.whitened(), spectra.plan().block(), 1);
        double[][] series = new double[spectra.whitened().count()][2 * count * bins.length];
        for (int i = 0; i < count; i++) {
            transform.load(blocks[i * blocks.length / count], 1);
            for (int c = 0; c < series.length; c++) {
                for (int b = 0; b < bins.length; b++) {
                    series[c][i * bins.length + b] = transform.real(c, bins[b]);
                    series[c][(count + i) * bins.length + b] = transform.imaginary(c, bins[b]);
                }
            }
        }
        for (double[] each : series) {
            double length = Math.max(Double.MIN_NORMAL, Math.sqrt(Vectors.dot(each, each)));
            Arrays.setAll(each, i -> each[i] / length);
        }
        return series;
    }
}
