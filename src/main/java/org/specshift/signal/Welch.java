package org.specshift.signal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specshift.recording.Recording;
import org.specshift.recording.Stretch;

/**
 * Welch's estimate of each channel's spectrum over a stretch: Hann windows that overlap by half, or fewer spread over
 * a long stretch.
 *
 * @param length samples in a window; bin j is j / length cycles per sample
 * @param power {@code [channel][bin]}, in unit², so that a band's power is the sum of its bins
 */
public record Welch(int length, double[][] power) {
    /** The error of a bin is then about half a decibel, and that of a band less. */
    private static final int MOST_WINDOWS = 64;

    /** The window is cut to the stretch, which must hold 4 samples or more. */
    public static Welch of(Recording recording, Stretch stretch, int wantedLength) {
        long samples = stretch.to() - stretch.from();
        int length = (int) Math.min(wantedLength, samples);
        int count = (int) Math.min(MOST_WINDOWS, 2 * samples / length - 1);
        double[][] power = new double[recording.channels().size()][length / 2 + 1];
        new ShortTimeFourier(length, ShortTimeFourier.Taper.HANN)
                .spreadOver(recording, stretch, count, (window, channel, re, im) -> {
                    for (int bin = 0; bin < re.length; bin++) {
                        power[channel][bin] += 2 * (re[bin] * re[bin] + im[bin] * im[bin]) / length / count;
                    }
                });
        return new Welch(length, power);
    }

    public double power(int channel, int[] bins) {
        return Arrays.stream(bins).mapToDouble(bin -> power[channel][bin]).sum();
    }

    /** The mean over all channels. */
    public double meanPower(int[] bins) {
        return IntStream.range(0, power.length)
                .mapToDouble(channel -> power(channel, bins))
                .average()
                .orElseThrow();
    }
}
