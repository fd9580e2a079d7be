package org.specshift.detect;

import org.specshift.signal.Fourier;

/**
 * Component series that are put together block by block from their Fourier coefficients. The samples after the last
 * whole block are zero.
 *
 * @param samples the length of the recording
 */
public record BlockSynthesis(int block, long samples, int components) {
    /** Writes the coefficients, {@code [component][bin]}, of the block that begins at a sample. */
    @FunctionalInterface
    public interface Coefficients {
        void write(long first, double[][] re, double[][] im);
    }

    /** {@code [component][sample]} */
    public double[][] read(long start, int length, Coefficients coefficients) {
        Fourier fourier = new Fourier(block);
        double[][] re = new double[components][fourier.bins()];
        double[][] im = new double[components][fourier.bins()];
        double[] values = new double[block];
        double[][] series = new double[components][length];
        long end = Math.min(start + length, samples / block * block);
        for (long first = start / block * block; first < end; first += block) {
            coefficients.write(first, re, im);
            long from = Math.max(first, start);
            int shared = (int) (Math.min(first + block, end) - from);
            for (int component = 0; component < components; component++) {
                fourier.inverse(re[component], im[component], values, 0);
                System.arraycopy(values, (int) (from - first), series[component], (int) (from - start), shared);
            }
        }
        return series;
    }
}
