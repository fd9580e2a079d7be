package org.specshift.detect.pca;

import java.util.Arrays;
import org.specshift.detect.Components;
import org.specshift.recording.Recording;
import org.specshift.signal.ShortTimeFourier;
import org.specshift.task.Progress;

/** Builds the smoothed periodograms of components, block by block. */
final class BlockSpectra {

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
        BlockSpectra spectra = new BlockSpectra(explained.length, (int) (series.samples() / block), block, span);
        new ShortTimeFourier(block, ShortTimeFourier.Taper.NONE)
                .everyBlock(series, progress, (index, component, re, im) -> {
                    Arrays.setAll(re, bin -> re[bin] * re[bin] + im[bin] * im[bin]);
                    spectra.put(component, index, re, level);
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
        return new Components(block, power, explained, series, Components.Role.SPECTRAL);
    }
}
