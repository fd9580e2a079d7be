package org.specshift.detect.auto.spectra;

import org.specshift.detect.BlockSynthesis;
import org.specshift.detect.auto.whitening.Whitened;
import org.specshift.signal.ComponentSeries;
import org.specshift.signal.Fourier;

/** The whitened channels, combined block by block with each band's weights. Zero after the last whole block. */
public record AutoSeries(CellSpectra spectra) implements ComponentSeries.Reader {
    @Override
    public double[][] read(long start, int length) {
        int block = spectra.plan().block();

        Fourier fourier = new Fourier(block);
        double[][] channelRe = new double[spectra.whitened().count()][fourier.bins()];
        double[][] channelIm = new double[spectra.whitened().count()][fourier.bins()];
        Whitened.Reader reader = spectra.whitened().reader();
        return new BlockSynthesis(
                        block,
                        spectra.whitened().recording().samples(),
                        spectra.axes().components())
                .read(start, length, (first, re, im) -> {
                    double[][] white = reader.read(first, block).white();
                    for (int c = 0; c < white.length; c++) {
                        fourier.forward(white[c], 0, channelRe[c], channelIm[c]);
                    }
                    spectra.project(channelRe, channelIm, re, im, 1);
                });
    }
}
