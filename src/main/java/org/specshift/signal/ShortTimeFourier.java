package org.specshift.signal;

import org.specshift.recording.Recording;
import org.specshift.recording.Stretch;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/** The Fourier coefficients of every channel in windows of one length. */
public record ShortTimeFourier(int length, Taper taper) {
    private static final int SAMPLES_PER_READ = 1 << 13;

    public enum Taper {
        NONE,
        HANN
    }

    /** Takes bins 0 to length / 2, scaled as {@link Fourier} scales them, in arrays that are then used again. */
    public interface Visitor {
        void accept(int window, int channel, double[] re, double[] im);
    }

    /** Every whole block of a recording, on all cores. */
    public void everyBlock(Recording recording, Progress progress, Visitor visitor) {
        int blocks = (int) (recording.samples() / length);
        int perRead = Math.max(1, SAMPLES_PER_READ / length);
        Parallel.forEach(
                (blocks + perRead - 1) / perRead, "Computing spectra", progress, Workspace::new, (own, part) -> {
                    int first = part * perRead;
                    int count = Math.min(perRead, blocks - first);
                    double[][] samples = recording.read((long) first * length, count * length);
                    for (int block = 0; block < count; block++) {
                        own.visit(samples, block * length, first + block, visitor);
                    }
                });
    }

    /** So many windows, spread evenly over a stretch, in order. */
    public void spreadOver(Recording recording, Stretch stretch, int count, Visitor visitor) {
        Workspace own = new Workspace();
        long room = stretch.to() - stretch.from() - length;
        for (int window = 0; window < count; window++) {
            own.visit(
                    recording.read(stretch.from() + window * room / Math.max(1, count - 1), length),
                    0,
                    window,
                    visitor);
        }
    }

    private final class Workspace {
        private final Fourier fourier = new Fourier(length);
        private final double[] series = new double[length];
        private final double[] re = new double[fourier.bins()];
        private final double[] im = new double[fourier.bins()];

        void visit(double[][] samples, int offset, int window, Visitor visitor) {
            for (int channel = 0; channel < samples.length; channel++) {
                if (taper == Taper.HANN) {
                    System.arraycopy(samples[channel], offset, series, 0, length);
                    fourier.forwardTapered(series, re, im);
                } else {
                    fourier.forward(samples[channel], offset, re, im);
                }
                visitor.accept(window, channel, re, im);
            }
        }
    }
}
