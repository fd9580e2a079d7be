package org.specshift.detect.auto;

import org.specshift.signal.ComponentSeries;
import org.specshift.signal.Fourier;

/** The whitened channels, combined block by block with each band's weights. Zero after the last whole block. */
record AutoSeries(CellSpectra spectra) implements ComponentSeries.Reader {
    @Override
    public double[][] read(long start, int length) {
        int block = spectra.plan.block();
        int components = spectra.axes.components();
        Fourier fourier = new Fourier(block);
        double[][] channelRe = new double[spectra.whitened.count()][fourier.bins()];
        double[][] channelIm = new double[spectra.whitened.count()][fourier.bins()];
        double[][] re = new double[components][fourier.bins()];
        double[][] im = new double[components][fourier.bins()];
        Whitened.Reader reader = spectra.whitened.reader();
        double[] one = new double[block];
        double[][] series = new double[components][length];
        long end = Math.min(start + length, (long) spectra.blocks() * block);
        for (long at = start / block * block; at < end; at += block) {
            double[][] white = reader.read(at, block).white();
            for (int c = 0; c < white.length; c++) {
                fourier.forward(white[c], 0, channelRe[c], channelIm[c]);
            }
            spectra.project(channelRe, channelIm, re, im, 1);
            long from = Math.max(start, at);
            for (int k = 0; k < components; k++) {
                fourier.inverse(re[k], im[k], one, 0);
                System.arraycopy(one, (int) (from - at), series[k], (int) (from - start), (int)
                        (Math.min(end, at + block) - from));
            }
        }
        return series;
    }
}
