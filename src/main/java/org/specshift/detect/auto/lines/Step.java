package org.specshift.detect.auto.lines;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.specshift.detect.auto.features.Features;
import org.specshift.recording.Recording;
import org.specshift.signal.Fourier;
import org.specshift.signal.Vectors;

/**
 * A sudden, lasting change in the amplitude of a steady rhythm.
 *
 * @param frame the first of the new state
 * @param size in standard deviations of the amplitude's usual moves
 * @param channels those that show it, by their indices in the recording, the clearest first
 */
public record Step(int frame, int bin, double size, double evidence, List<Integer> channels) {
    /** So many places in each block are tried. */
    private static final int PLACES_PER_BLOCK = 64;

    /** The samples at which a window centred there has the amplitude a quarter, half and three quarters changed. */
    public long[] quartiles(Features features) {
        Recording recording = features.spectra().whitened().recording();
        int block = features.spectra().plan().block();
        long start = Math.max(0, features.sample(frame) - 2L * block);
        double[] raw = recording.read(start, (int) Math.min(4L * block, recording.samples() - start))[channels.get(0)];
        int hop = Math.max(1, block / PLACES_PER_BLOCK);
        Fourier fourier = new Fourier(block);
        double[] re = new double[fourier.bins()];
        double[] im = new double[fourier.bins()];
        double[] envelope = new double[(raw.length - block) / hop + 1];
        Arrays.setAll(envelope, i -> {
            fourier.forwardTapered(Arrays.copyOfRange(raw, i * hop, i * hop + block), re, im);
            return Math.hypot(re[bin], im[bin]);
        });
        return DoubleStream.of(0.25, 0.5, 0.75)
                .mapToLong(share -> start + block / 2 + (long) hop * crossing(envelope, share))
                .toArray();
    }

    /** The place that best parts the values short of a share of the way, from the first to the last, from those beyond. */
    private static int crossing(double[] envelope, double share) {
        double change = envelope[envelope.length - 1] - envelope[0];
        double[] sums = new double[envelope.length];
        for (int i = 1; i < sums.length; i++) {
            sums[i] = sums[i - 1] + (envelope[0] + share * change - envelope[i]) * change;
        }
        return Vectors.indexOfGreatest(sums, 0, sums.length);
    }
}
