package org.specshift.detect.describe;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.specshift.signal.Vectors;

/**
 * A peak of one channel's spectrum that went, while about as much power appeared close by.
 *
 * @param from in bins, as is {@code to}
 * @param share the mean of the power lost and gained, as a part of the channel's
 */
record RhythmMove(Contrast channel, double from, double to, double share) {

    /** Their frequencies differ by at most this factor. Under 2, so that a harmonic is not taken for a move. */
    private static final double FARTHEST = 1.6;

    /** In bins. Closer peaks are one that changed its shape. */
    private static final double NEAREST = 0.4;

    /** The power gained and lost differ by less than this factor, or the rhythm grew or faded more than it moved. */
    private static final double BALANCE = 3;

    private record Lobe(double centre, double power) {}

    static Optional<RhythmMove> of(Contrast channel, int[] bins) {
        double[] before = channel.before().spectrum();
        double[] after = channel.after().spectrum();
        double factor = channel.markedFactor();
        Lobe lost = lobe(before, after, bins, factor);
        Lobe gained = lobe(after, before, bins, factor);
        return lost != null
                        && gained != null
                        && isWithin(lost.power / gained.power, BALANCE)
                        && isWithin(lost.centre / gained.centre, FARTHEST)
                        && Math.abs(lost.centre - gained.centre) >= NEAREST
                ? Optional.of(new RhythmMove(
                        channel, lost.centre, gained.centre, (lost.power + gained.power) / 2 / channel.total()))
                : Optional.empty();
    }

    /** Whether another channel shows the same move: each end is nearer to its like than to the other end. */
    boolean agreesWith(RhythmMove other) {
        return Math.max(Math.abs(from - other.from), Math.abs(to - other.to)) < Math.abs(to - from) / 2;
    }

    /** The run of bins around the greatest marked excess of one spectrum over another. */
    private static @Nullable Lobe lobe(double[] more, double[] less, int[] bins, double factor) {
        double[] excess = new double[more.length];
        int peak = 0;
        for (int bin : bins) {
            excess[bin] = more[bin] - less[bin];
            if (more[bin] > factor * less[bin] && excess[bin] > excess[peak]) {
                peak = bin;
            }
        }
        if (peak == 0) {
            return null;
        }
        int first = peak;
        while (excess[first - 1] > 0 && first * FARTHEST > peak) {
            first--;
        }
        double power = 0;
        for (int bin = first; bin < excess.length && excess[bin] > 0 && bin < FARTHEST * peak; bin++) {
            power += excess[bin];
        }
        double centre = summit(more, peak);
        // A slope that rises on and on is no peak.
        return isWithin(centre / peak, Math.sqrt(FARTHEST)) ? new Lobe(centre, power) : null;
    }

    /** The top of the peak on which a bin lies. Where two peaks overlap, their difference would set them too far apart. */
    private static double summit(double[] spectrum, int start) {
        int top = start;
        for (int last = 0; top != last; ) {
            last = top;
            top = Vectors.indexOfGreatest(spectrum, Math.max(1, top - 1), Math.min(spectrum.length, top + 2));
        }
        double below = spectrum[top - 1];
        double above = spectrum[Math.min(spectrum.length - 1, top + 1)];
        return top + (above - below) / (below + spectrum[top] + above);
    }

    private static boolean isWithin(double ratio, double factor) {
        return Math.max(ratio, 1 / ratio) <= factor;
    }
}
