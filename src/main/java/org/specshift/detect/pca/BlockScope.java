package org.specshift.detect.pca;

import java.util.List;
import java.util.stream.Stream;
import org.specshift.detect.BlockSynthesis;
import org.specshift.detect.Components;
import org.specshift.recording.Recording;
import org.specshift.recording.WindowBuffer;
import org.specshift.signal.ComponentPowers;
import org.specshift.signal.ComponentSeries;
import org.specshift.signal.PrincipalAxes;
import org.specshift.signal.SpectralPca;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/** Spectral principal components estimated afresh in each block. */
final class BlockScope {
    /** About so many matrices are solved at once, which keeps them in the cache. */
    private static final int MATRICES = 768;

    private record Workspace(ComponentPowers powers, WindowBuffer buffer, double[] periodogram) {}

    private BlockScope() {}

    static Components components(
            Recording recording, PrincipalAxes axes, int count, int block, int span, Progress progress) {
        int blocks = (int) (recording.samples() / block);
        int atOnce = Math.max(1, Math.min(blocks, MATRICES / (block / 2 + span)));
        BlockSpectra spectra = new BlockSpectra(count, blocks, block, span);
        List<ExplainedVariance> parts = Stream.generate(() -> new ExplainedVariance(count))
                .limit((blocks - 1) / atOnce + 1)
                .toList();
        Parallel.forEach(
                parts.size(),
                "Computing spectra",
                progress,
                () -> new Workspace(
                        new ComponentPowers(block, span, atOnce), new WindowBuffer(), new double[block / 2 + 1]),
                (own, part) -> {
                    int first = part * atOnce;
                    int taken = Math.min(atOnce, blocks - first);
                    own.powers.solve(recording.read((long) first * block, taken * block, own.buffer), taken);
                    for (int t = 0; t < taken; t++) {
                        parts.get(part).add(own.powers, t);
                        for (int component = 0; component < count; component++) {
                            own.powers.periodogram(t, component, own.periodogram);
                            spectra.put(component, first + t, own.periodogram, axes.variances()[0]);
                        }
                    }
                });
        Recording series = new ComponentSeries(
                recording, count, (start, length) -> series(recording, axes, count, block, span, start, length));
        return spectra.components(ExplainedVariance.shares(parts), series);
    }

    private static double[][] series(
            Recording recording, PrincipalAxes axes, int count, int block, int span, long start, int length) {
        SpectralPca pca = new SpectralPca(block, span);

        double[] vectorRe = new double[recording.channels().size()];
        double[] vectorIm = new double[vectorRe.length];
        return new BlockSynthesis(block, recording.samples(), count).read(start, length, (first, re, im) -> {
            pca.load(recording.read(first, block), 0);
            while (pca.next()) {
                for (int component = 0; component < count; component++) {
                    pca.eigenvector(component, axes.axes()[component], vectorRe, vectorIm);
                    pca.project(pca.bin(), vectorRe, vectorIm, re[component], im[component]);
                }
            }
        });
    }
}
