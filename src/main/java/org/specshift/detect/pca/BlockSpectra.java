package org.specshift.detect.pca;

import java.util.Arrays;
import java.util.List;
import org.specshift.detect.Components;
import org.specshift.recording.Recording;
import org.specshift.signal.Fourier;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/** Builds the smoothed periodograms of components, block by block. */
final class BlockSpectra {
    private static final int VALUES_PER_WINDOW = 1 << 17;

    private final int block;
    private final int span;
    private final float[][][] power;

    /** Works on the blocks in one window. */
    interface WindowJob<T> {
        T run(double[][] window, int firstBlock, int blocks);
    }

    BlockSpectra(int components, int blocks, int block, int span) {
        this.block = block;
        this.span = span;
        power = new float[components][blocks][];
    }

    /** The spectra of components whose series are known. */
    static Components ofSeries(
            Recording series, double[] explained, int block, int span, double level, Progress progress) {
        BlockSpectra spectra = new BlockSpectra(explained.length, (int) (series.samples() / block), block, span);
        overWindows(series, block, progress, (window, firstBlock, blocks) -> {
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
            return blocks;
        });
        return spectra.components(explained, series);
    }

    /** Runs a job on all cores over windows of whole blocks. */
    static <T> List<T> overWindows(Recording recording, int block, Progress progress, WindowJob<T> job) {
        int blocks = (int) (recording.samples() / block);
        int perWindow = Math.max(
                1, VALUES_PER_WINDOW / block / Math.max(16, recording.channels().size()));
        return Parallel.map((blocks + perWindow - 1) / perWindow, "Computing spectra", progress, index -> {
            int first = index * perWindow;
            int count = Math.min(perWindow, blocks - first);
            return job.run(recording.read((long) first * block, count * block), first, count);
        });
    }

    /** Smooths a periodogram of bins 0 to block / 2. Dividing by the data's level keeps any unit within float range. */
    void put(int component, int index, double[] periodogram, double level) {
        float[] smoothed = new float[block / 2];
        for (int bin = 1; bin <= block / 2; bin++) {
            double sum = 0;
            for (int neighbour = bin - span / 2; neighbour <= bin + span / 2; neighbour++) {
                int wrapped = Math.floorMod(neighbour, block);
                sum += periodogram[Math.min(wrapped, block - wrapped)];
            }
            smoothed[bin - 1] = level > 0 ? (float) (sum / span / level) : 0;
        }
        power[component][index] = smoothed;
    }

    Components components(double[] explained, Recording series) {
        return new Components(block, power, explained, series);
    }
}
