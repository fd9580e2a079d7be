package org.specshift.signal;

import java.util.Arrays;
import org.specshift.recording.Recording;
import org.specshift.recording.WindowBuffer;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/** The ordinary principal components of a whole recording. */
public record PrincipalAxes(double[] means, double[] variances, double[][] axes) {
    /** A variance below this share of the largest is rounding error, as from a duplicate channel. */
    public static final double NEGLIGIBLE = 1e-12;

    private static final int WINDOW = 1024;
    private static final int MOST_PARTS = 16;

    public static PrincipalAxes of(Recording recording, Progress progress) {
        int channels = recording.channels().size();
        double[] origin = Arrays.stream(recording.read(0, 1))
                .mapToDouble(first -> first[0])
                .toArray();
        int parts = (int) Math.min(MOST_PARTS, (recording.samples() + WINDOW - 1) / WINDOW);
        double[][] moments = new double[channels][channels + 1];
        for (double[][] part : Parallel.map(
                parts, "Finding principal axes", progress, part -> moments(recording, origin, part, parts, progress))) {
            for (int i = 0; i < channels; i++) {
                Vectors.addScaled(moments[i], 1.0 / (double) recording.samples(), part[i]);
            }
        }
        double[] means = new double[channels];
        double[][] covariance = new double[channels][channels];
        for (int i = 0; i < channels; i++) {
            means[i] = origin[i] + moments[i][channels];
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = moments[i][j] - moments[i][channels] * moments[j][channels];
                covariance[j][i] = covariance[i][j];
            }
        }
        SymmetricEigen eigen = SymmetricEigen.of(covariance);
        return new PrincipalAxes(means, eigen.values(), eigen.vectors());
    }

    /** Sums of products about the origin, with the plain sums in a last column, over every parts-th window. */
    private static double[][] moments(Recording recording, double[] origin, int part, int parts, Progress progress) {
        int channels = origin.length;
        double[][] sums = new double[channels][channels + 1];
        WindowBuffer buffer = new WindowBuffer();
        for (long start = (long) part * WINDOW; start < recording.samples(); start += (long) parts * WINDOW) {
            progress.checkCancelled();
            double[][] window = recording.read(start, (int) Math.min(WINDOW, recording.samples() - start), buffer);
            subtract(window, origin);
            for (int i = 0; i < channels; i++) {
                sums[i][channels] += Vectors.sum(window[i]);
                Vectors.addDots(sums[i], window[i], window, i + 1);
            }
        }
        return sums;
    }

    /** The first components' series for a window, which is centred in place. Empty components are zero. */
    public double[][] project(double[][] window, int components) {
        subtract(window, means);
        double[][] series = new double[components][];
        Arrays.setAll(series, l -> share(l) == 0 ? new double[window[0].length] : Vectors.combine(axes[l], window));
        return series;
    }

    /** A component's share of the variance, counting from 0. */
    public double share(int component) {
        return variances[component] > NEGLIGIBLE * variances[0] ? variances[component] / Vectors.sum(variances) : 0;
    }

    private static void subtract(double[][] window, double[] levels) {
        for (int channel = 0; channel < window.length; channel++) {
            Vectors.shift(window[channel], -levels[channel]);
        }
    }
}
