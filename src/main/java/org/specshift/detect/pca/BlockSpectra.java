package org.specshift.detect.pca;

import java.util.Arrays;
import org.specshift.detect.Components;
import org.specshift.recording.Recording;
import org.specshift.signal.Fourier;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/** Builds the smoothed periodograms of components, block by block. */
final class BlockSpectra {
    private static final int SAMPLES_PER_READ = 1 << 13;

    private final int block;
    private final int span;
    private final float[][][] power;

    BlockSpectra(int components, int blocks, int block, int span) {
        this.block = block;
        this.span = span;
        power = new float[components][blocks][];
    }

    /** The spectra of components whose series are known. */
    static Components ofSeries(
            Recording series, double[] explained, int block, int span, double level, Progress progress) {
        int all = (int) (series.samples() / block);
        int perRead = Math.max(1, SAMPLES_PER_READ / block);
        BlockSpectra spectra = new BlockSpectra(explained.length, all, block, span);
        Parallel.forEach((all - 1) / perRead + 1, "Computing spectra", progress, part -> {
            int firstBlock = part * perRead;
            int blocks = Math.min(perRead, all - firstBlock);
            double[][] window = series.read((long) firstBlock * block, blocks * block);
            Fourier fourier = new Fourier(block);
            double[] re = new double[fourier.bins()];
            double[] im = new double[fourier.bins()];
            double[] periodogram = new double[fourier.bins()];
            for (int component = 0; component < window.length; component++) {
                for (int t = 0; t < blocks; t++) {
                    fourier.forward(window[component], t * block, re, im);
                    Arrays.setAll(periodogram, bin -> re[bin] * re[bin] + im[bin] * im[bin]);
                    spectra.put(component, firstBlock + t, periodogram, level);
                }
            }
        });
        return spectra.components(explained, series);
    }

    /** Smooths a periodogram of bins 0 to block / 2. Dividing by the data's level keeps any unit within float range. */
    void put(int component, int index, double[] periodogram, double level) {
        float[] smoothed = new float[block / 2];
        for (int bin = 1; bin <= block / 2; bin++) {
            double sum = 0;
            for (int neighbour = bin - span / 2; neighbour <= bin + span / 2; neighbour++) {
                sum += periodogram[Math.min(Math.abs(neighbour), block - neighbour)];
            }
            smoothed[bin - 1] = level > 0 ? (float) (sum / (span * level)) : 0;
        }
        power[component][index] = smoothed;
    }

    Components components(double[] explained, Recording series) {
        return new Components(block, power, explained, series);
    }
}
