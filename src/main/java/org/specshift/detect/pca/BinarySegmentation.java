package org.specshift.detect.pca;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Statistic;
import org.specshift.signal.Vectors;
import org.specshift.task.Progress;

/** The paper's thresholded CUSUM over block spectra, applied again to either side of each split. */
final class BinarySegmentation {
    static final int FEWEST_BLOCKS = 3;

    private final float[][] spectra;
    private final int[] bins;
    private final int block;

    record Result(List<ChangePoint> points, List<Statistic.Curve> curves) {}

    private record Stretch(int from, int to) {}

    /** Spectra are {@code [block][bin - 1]}. */
    BinarySegmentation(float[][] spectra, int[] bins, int block) {
        this.spectra = spectra;
        this.bins = bins;
        this.block = block;
    }

    static double defaultThreshold(int blocks) {
        return 0.8 * Math.pow(Math.log(blocks), 1.1);
    }

    Result search(double threshold, Progress progress) {
        List<ChangePoint> points = new ArrayList<>();
        List<Statistic.Curve> curves = new ArrayList<>();
        Deque<Stretch> open = new ArrayDeque<>(List.of(new Stretch(0, spectra.length)));
        while (!open.isEmpty()) {
            progress.checkCancelled();
            Stretch stretch = open.remove();
            if (stretch.to - stretch.from < FEWEST_BLOCKS) {
                continue;
            }
            double[] cusum = cusum(stretch, threshold);
            int best = Vectors.indexOfGreatest(cusum, 0, cusum.length);
            int split = stretch.from + best + 1;
            Long sample = null;
            if (cusum[best] > threshold) {
                sample = (long) split * block;
                points.add(ChangePoint.at(sample, cusum[best]));
                open.add(new Stretch(stretch.from, split));
                open.add(new Stretch(split, stretch.to));
            }
            curves.add(new Statistic.Curve((stretch.from + 1L) * block, block, cusum, sample));
        }
        return new Result(ChangePoint.ranked(points), curves);
    }

    /** Entry k - 1 is the statistic for a split after k blocks of the stretch. */
    private double[] cusum(Stretch stretch, double threshold) {
        int n = stretch.to - stretch.from;
        double[] perMean = new double[bins.length];
        for (int t = stretch.from; t < stretch.to; t++) {
            add(perMean, spectra[t]);
        }
        Arrays.setAll(perMean, j -> perMean[j] > 0 ? n / perMean[j] : 0);
        double[] before = new double[bins.length];
        double[] cusum = new double[n - 1];
        for (int k = 1; k < n; k++) {
            add(before, spectra[stretch.from + k - 1]);
            double weight = Math.sqrt(n / ((double) k * (n - k)));
            cusum[k - 1] = exceedances(before, perMean, k, weight, threshold);
        }
        return cusum;
    }

    private static double exceedances(double[] before, double[] perMean, int k, double weight, double threshold) {
        double sum = 0;
        for (int j = 0; j < before.length; j++) {
            // The paper's two weighted sums, rearranged: their difference is the first sum's excess over its share.
            double value = perMean[j] > 0 ? weight * Math.abs(before[j] * perMean[j] - k) : 0;
            sum += value > threshold ? value : 0;
        }
        return sum;
    }

    private void add(double[] sums, float[] spectrum) {
        for (int j = 0; j < bins.length; j++) {
            sums[j] += spectrum[bins[j] - 1];
        }
    }
}
