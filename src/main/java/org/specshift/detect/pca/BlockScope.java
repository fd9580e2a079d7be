package org.specshift.detect.pca;

import java.util.List;
import org.specshift.detect.Components;
import org.specshift.recording.Recording;
import org.specshift.signal.ComponentSeries;
import org.specshift.signal.Fourier;
import org.specshift.signal.PrincipalAxes;
import org.specshift.signal.SpectralPca;
import org.specshift.task.Progress;

/** Spectral principal components estimated afresh in each block. */
final class BlockScope {
    private BlockScope() {}

    static Components components(
            Recording recording, PrincipalAxes axes, int count, int block, int span, Progress progress) {
        BlockSpectra spectra = new BlockSpectra(count, (int) (recording.samples() / block), block, span);
        List<ExplainedVariance> parts =
                BlockSpectra.overWindows(recording, block, progress, (window, first, blocks) -> {
                    SpectralPca pca = new SpectralPca(block, span);
                    ExplainedVariance variance = new ExplainedVariance(count);
                    double[][] periodograms = new double[count][block / 2 + 1];
                    for (int t = 0; t < blocks; t++) {
                        pca.load(window, t * block);
                        while (pca.next()) {
                            variance.add(pca);
                            for (int component = 0; component < count; component++) {
                                periodograms[component][pca.bin()] = pca.power(component);
                            }
                        }
                        for (int component = 0; component < count; component++) {
                            spectra.put(component, first + t, periodograms[component], axes.variances()[0]);
                        }
                    }
                    return variance;
                });
        Recording series = new ComponentSeries(
                recording, count, (start, length) -> series(recording, axes, count, block, span, start, length));
        return spectra.components(ExplainedVariance.shares(parts), series);
    }

    /** The samples after the last whole block are zero. */
    private static double[][] series(
            Recording recording, PrincipalAxes axes, int count, int block, int span, long start, int length) {
        double[][] series = new double[count][length];
        long end = Math.min(start + length, recording.samples() / block * block);
        SpectralPca pca = new SpectralPca(block, span);
        Fourier fourier = new Fourier(block);
        double[] vectorRe = new double[recording.channels().size()];
        double[] vectorIm = new double[vectorRe.length];
        double[][] re = new double[count][fourier.bins()];
        double[][] im = new double[count][fourier.bins()];
        double[] values = new double[block];
        for (long first = start / block * block; first < end; first += block) {
            pca.load(recording.read(first, block), 0);
            while (pca.next()) {
                for (int component = 0; component < count; component++) {
                    pca.eigenvector(component, axes.axes()[component], vectorRe, vectorIm);
                    pca.project(pca.bin(), vectorRe, vectorIm, re[component], im[component]);
                }
            }
            long from = Math.max(first, start);
            int shared = (int) (Math.min(first + block, end) - from);
            for (int component = 0; component < count; component++) {
                fourier.inverse(re[component], im[component], values, 0);
                System.arraycopy(values, (int) (from - first), series[component], (int) (from - start), shared);
            }
        }
        return series;
    }
}
