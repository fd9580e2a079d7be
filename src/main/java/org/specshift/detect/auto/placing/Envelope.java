package org.specshift.detect.auto.placing;

import java.util.Arrays;
import java.util.function.DoubleToLongFunction;
import org.specshift.detect.auto.features.Features;
import org.specshift.detect.auto.lines.Step;
import org.specshift.recording.Recording;
import org.specshift.signal.Fourier;
import org.specshift.signal.Vectors;

/** Places a step by its rhythm's amplitude in a sliding window, which is half changed when centred on the step. */
final class Envelope {
    private static final int PLACES_PER_BLOCK = 64;

    /** The interval is the rise time, by the usual convention from 10% to 90% of the change, and a cycle either way. */
    private static final double RISE_SHARE = 0.1;

    private Envelope() {}

    static Locator.Place place(Step step, Features features, long earliest, long latest) {
        Recording recording = features.spectra().whitened().recording();
        int block = features.spectra().plan().block();
        long start = features.sample(step.frame()) - 2L * block;
        int hop = Math.max(1, block / PLACES_PER_BLOCK);
        double[] envelope = of(recording.read(start, 4 * block)[step.channels().get(0)], block, step.bin(), hop);
        DoubleToLongFunction reaching = share -> start + block / 2 + (long) hop * crossing(envelope, share);
        long sample = Math.max(earliest, Math.min(latest, reaching.applyAsLong(0.5)));
        int cycle = block / step.bin();
        return new Locator.Place(
                sample,
                Math.max(1, Math.min(sample, reaching.applyAsLong(RISE_SHARE)) - cycle),
                Math.min(recording.samples() - 1, Math.max(sample, reaching.applyAsLong(1 - RISE_SHARE)) + cycle));
    }

    private static double[] of(double[] raw, int block, int bin, int hop) {
        Fourier fourier = new Fourier(block);
        double[] re = new double[fourier.bins()];
        double[] im = new double[fourier.bins()];
        double[] envelope = new double[(raw.length - block) / hop + 1];
        Arrays.setAll(envelope, i -> {
            fourier.forwardTapered(Arrays.copyOfRange(raw, i * hop, i * hop + block), re, im);
            return Math.hypot(re[bin], im[bin]);
        });
        return envelope;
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
