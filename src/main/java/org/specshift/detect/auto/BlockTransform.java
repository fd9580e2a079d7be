package org.specshift.detect.auto;

import java.util.Arrays;
import org.specshift.signal.Fourier;
import org.specshift.signal.Robust;
import org.specshift.signal.Vectors;

/** Tapered Fourier coefficients of one block of every channel. One instance serves one thread. */
final class BlockTransform {
    private static final double TAPERED_SHARE = 0.25;
    /** A sample this many times the block's root mean square is a click; a normal one never is. */
    private static final double CLICK = 4.5;

    private static final double BLANKED = 3;

    /** {@code [channel][bin]}, and zero for a flat channel. */
    final double[][] re;

    final double[][] im;
    final boolean[] flat;
    private final Fourier fourier;
    private final double[] taper;
    private final double[] tapered;

    BlockTransform(int channels, int block) {
        fourier = new Fourier(block);
        re = new double[channels][fourier.bins()];
        im = new double[channels][fourier.bins()];
        flat = new boolean[channels];
        tapered = new double[block];
        taper = new double[block];
        Arrays.setAll(taper, i -> {
            double fromEdge = (Math.min(i, block - 1 - i) + 0.5) / (block * TAPERED_SHARE / 2);
            return fromEdge >= 1 ? 1 : (1 - Math.cos(Math.PI * fromEdge)) / 2;
        });
        double scale = Math.sqrt(block / Vectors.dot(taper, taper));
        Arrays.setAll(taper, i -> taper[i] * scale);
    }

    void load(Whitened.Window window, int from) {
        for (int c = 0; c < re.length; c++) {
            flat[c] = window.isFlat(c, from, taper.length);
            System.arraycopy(window.white()[c], from, tapered, 0, taper.length);
            if (flat[c]) {
                Arrays.fill(tapered, 0);
            }
            double mean = Vectors.sum(tapered) / taper.length;
            for (int i = 0; i < taper.length; i++) {
                tapered[i] -= mean;
            }
            blankClicks();
            for (int i = 0; i < taper.length; i++) {
                tapered[i] *= taper[i];
            }
            fourier.forward(tapered, 0, re[c], im[c]);
        }
    }

    /** Whitening turns a spike, or the edge of a splice, into a few wild samples, which would raise every band. */
    private void blankClicks() {
        double limit = CLICK * Math.sqrt(Vectors.dot(tapered, tapered) / tapered.length);
        for (double value : tapered) {
            if (Math.abs(value) > limit) {
                double level = Robust.median(tapered);
                Arrays.setAll(tapered, i -> tapered[i] - level);
                double usual = BLANKED * Robust.spread(tapered, 0, tapered.length);
                Arrays.setAll(tapered, i -> usual > 0 && Math.abs(tapered[i]) > usual ? 0 : tapered[i]);
                return;
            }
        }
    }

    /** All channels at one bin: the real parts, then the imaginary parts. */
    double[] at(int bin) {
        double[] row = new double[2 * re.length];
        for (int c = 0; c < re.length; c++) {
            row[c] = re[c][bin];
            row[re.length + c] = im[c][bin];
        }
        return row;
    }
}
