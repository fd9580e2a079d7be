package org.specshift.detect.pca;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.specshift.recording.InputException;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Recording;
import org.specshift.signal.ComponentSeries;
import org.specshift.signal.Fourier;
import org.specshift.signal.PrincipalAxes;
import org.specshift.signal.SpectralPca;
import org.specshift.task.Progress;

/** Spectral principal components estimated once, from one transform of the whole recording. */
record WholeScope(Recording series, double[] explained) {
    private static final String STAGE = "Computing spectral components";

    static WholeScope of(
            Recording recording, PrincipalAxes axes, int count, int span, @Nullable Integer lags, Progress progress) {
        requireMemory(recording, count, lags != null);
        int length = (int) recording.samples();
        double[][] data = recording.read(0, length);
        double[][] series = new double[count][length];
        ExplainedVariance variance = new ExplainedVariance(count);
        SpectralPca pca = new SpectralPca(length, span);
        Fourier fourier = new Fourier(length);
        double[][] re = new double[count][fourier.bins()];
        double[][] im = new double[count][fourier.bins()];
        // Only a filter that is to be cut has to be kept for every bin.
        int kept = lags == null ? 1 : fourier.bins();
        double[][][] filterRe = new double[count][kept][data.length];
        double[][][] filterIm = new double[count][kept][data.length];
        pca.load(data, 0);
        while (pca.next()) {
            if (pca.bin() % 1024 == 0) {
                progress.checkCancelled();
                progress.update(STAGE, pca.bin() / (double) fourier.bins());
            }
            variance.add(pca);
            for (int l = 0; l < count; l++) {
                double[] vectorRe = filterRe[l][pca.bin() % kept];
                double[] vectorIm = filterIm[l][pca.bin() % kept];
                pca.eigenvector(l, axes.axes()[l], vectorRe, vectorIm);
                pca.project(pca.bin(), vectorRe, vectorIm, re[l], im[l]);
            }
        }
        for (int l = 0; l < count; l++) {
            if (lags != null) {
                cut(filterRe[l], filterIm[l], fourier, length, lags, progress);
                for (int bin = 0; bin < kept; bin++) {
                    pca.project(bin, filterRe[l][bin], filterIm[l][bin], re[l], im[l]);
                }
            }
            fourier.inverse(re[l], im[l], series[l], 0);
        }
        MemoryRecording held = MemoryRecording.of(recording.name(), 1, series);
        return new WholeScope(
                new ComponentSeries(recording, count, held::read), ExplainedVariance.shares(List.of(variance)));
    }

    /** Sets a filter, given as {@code [bin][channel]}, to zero beyond the given lag either way. */
    private static void cut(
            double[][] filterRe, double[][] filterIm, Fourier fourier, int length, int lags, Progress progress) {
        double[] re = new double[fourier.bins()];
        double[] im = new double[fourier.bins()];
        double[] taps = new double[length];
        for (int channel = 0; channel < filterRe[0].length; channel++) {
            progress.checkCancelled();
            for (int bin = 0; bin < re.length; bin++) {
                re[bin] = filterRe[bin][channel];
                im[bin] = filterIm[bin][channel];
            }
            fourier.inverse(re, im, taps, 0);
            if (lags < length / 2) {
                Arrays.fill(taps, lags + 1, length - lags, 0);
            }
            fourier.forward(taps, 0, re, im);
            for (int bin = 0; bin < re.length; bin++) {
                filterRe[bin][channel] = re[bin];
                filterIm[bin][channel] = im[bin];
            }
        }
    }

    private static void requireMemory(Recording recording, int count, boolean keepsFilters) {
        double arrays = recording.channels().size() * (2.0 + (keepsFilters ? count : 0)) + 2 * count + 16;
        double bytes = Double.BYTES * arrays * (double) recording.samples();
        if (recording.samples() > Integer.MAX_VALUE / 8
                || bytes > 0.8 * (double) Runtime.getRuntime().maxMemory()) {
            throw new InputException(
                    recording.name(),
                    String.format(Locale.ROOT, "Scope whole would need %.1f GB of memory here.", bytes / 1e9),
                    "Use scope block, choose fewer channels, or give Java more memory with -Xmx.");
        }
    }
}
