package org.specshift.detect.eeg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Band;
import org.specshift.detect.FrequencyScale;
import org.specshift.recording.Recording;
import org.specshift.recording.Stretch;
import org.specshift.signal.Robust;

/**
 * A spectral peak that a stretch has and its surroundings lack, followed through time. Frequencies are those of the
 * fundamental, in Hz.
 */
record Rhythm(double early, double typical, double fastest, double late) {
    /** In seconds. Bins are then half a hertz wide. A step is two windows long, and its spectrum the mean of three. */
    private static final double WINDOW = 2;

    /** Enough to see a rhythm evolve; it bounds the time. */
    private static final int MOST_STEPS = 60;

    /** Chance gives a peak here and there, but seldom one that stays for this many steps. */
    private static final int SHORTEST_RUN = 4;

    /** In seconds: the least over which a mean spectrum is smooth enough for one peak to count. */
    private static final double LOOSE_SECONDS = 10;

    /** In Hz: how far a seizure's rhythm may move in a step. */
    private static final double GLIDE = 1;

    /** Slower peaks cannot be told from drift, nor faster ones from muscle. */
    private static final Band USUAL_RANGE = Band.of(1.5, 30);

    /** In decibels, over the spectrum one to two hertz away, and over the surroundings. */
    private static final double PROMINENT = 5;

    /** In bins: the nearest and the farthest of those flanks. */
    private static final int NEAR = 2;

    private static final int FAR = 4;

    /** In decibels. A peak this far under the slow waves is only their overtone, or lost among them. */
    private static final double SWAMPED = 8;

    /** Takes the channels with the most involved first. */
    static Optional<Rhythm> in(Contrast contrast, int[] channels, @Nullable Band chosen) {
        return in(contrast, channels, chosen == null ? USUAL_RANGE : chosen, SWAMPED);
    }

    /** Whether there is a rhythm that outweighs the slow waves. Pops and blinks have overtones that do not. */
    static boolean dominates(Contrast contrast, int... channels) {
        return in(contrast, channels, USUAL_RANGE, 0).isPresent();
    }

    private static Optional<Rhythm> in(Contrast contrast, int[] channels, Band range, double swamped) {
        Recording recording = contrast.powers.recording;
        Stretch stretch = contrast.stretch;
        Stretch reference = contrast.reference;
        double rate = recording.time().rate();
        int window = (int) Math.round(WINDOW * rate);
        long step = 2L * window;
        long room = stretch.to() - stretch.from() - step;
        if (room < window / 2 || reference.to() - reference.from() < window) {
            return Optional.empty();
        }
        int[] leading = Arrays.copyOf(
                channels,
                Math.min(channels.length, Decibels.lobe(recording.channels().size())));
        int[] bins = FrequencyScale.of(recording).binsWithin(range, window);
        double[] usual = RawSpectra.geometricMean(recording, reference, window, leading);
        int steps = (int) Math.max(SHORTEST_RUN, Math.min(MOST_STEPS, room / window + 1));
        double[] track = new double[steps];
        Arrays.setAll(track, i -> {
            long from = stretch.from() + i * room / (steps - 1);
            return fundamental(
                            RawSpectra.geometricMean(recording, new Stretch(from, from + step), window, leading),
                            usual,
                            bins,
                            swamped)
                    * rate
                    / window;
        });
        double[] steady = inRuns(track);
        if (steady.length == 0 && contrast.powers.seconds(stretch) >= LOOSE_SECONDS) {
            // A loose rhythm shows only in the mean of many windows.
            steady = DoubleStream.of(
                            fundamental(RawSpectra.geometricMean(recording, stretch, window, leading), usual, bins, 0)
                                    * rate
                                    / window)
                    .filter(Double::isFinite)
                    .toArray();
        }
        return steady.length == 0
                ? Optional.empty()
                : Optional.of(new Rhythm(steady[0], Robust.median(steady), fastest(steady), steady[steady.length - 1]));
    }

    /** Whether it quickens and then slows, each by more than it may move in a step. */
    boolean turns() {
        return fastest > Math.max(early, late) + GLIDE;
    }

    /** The frequency that it reaches for a whole run of steps, so that one stray step does not count. */
    private static double fastest(double[] steady) {
        return Arrays.stream(steady).sorted().toArray()[Math.max(0, steady.length - SHORTEST_RUN)];
    }

    private static double[] inRuns(double[] track) {
        DoubleStream.Builder steady = DoubleStream.builder();
        int from = 0;
        for (int to = 1; to <= track.length; to++) {
            if (to == track.length || !(Math.abs(track[to] - track[to - 1]) <= GLIDE)) {
                if (to - from >= SHORTEST_RUN) {
                    Arrays.stream(track, from, to).forEach(steady);
                }
                from = to;
            }
        }
        return steady.build().toArray();
    }

    /** The strongest new peak, or one at a half or a third of its frequency. In bins; NaN for none. */
    private static double fundamental(double[] power, double[] usual, int[] bins, double swamped) {
        double[] ratio = IntStream.range(0, power.length)
                .mapToDouble(bin -> power[bin] / usual[bin])
                .toArray();
        int[] peaks = Arrays.stream(bins)
                .filter(bin -> isPeak(power, bin)
                        && Decibels.of(ratio[bin]) >= PROMINENT
                        && prominence(ratio, bin) >= PROMINENT / 2)
                .toArray();
        if (peaks.length == 0) {
            return Double.NaN;
        }
        int strongest = Arrays.stream(peaks)
                .boxed()
                .max(Comparator.comparingDouble(bin -> power[bin]))
                .orElseThrow();
        int bin = Arrays.stream(peaks)
                .filter(peak -> Math.abs(2 * peak - strongest) <= 1 || Math.abs(3 * peak - strongest) <= 1)
                .filter(peak -> Decibels.of(power[strongest] / power[peak]) < SWAMPED)
                .findFirst()
                .orElse(strongest);
        double slowRise = Math.max(power[1] - usual[1], power[2] - usual[2]);
        if (Decibels.of(slowRise / power[strongest]) >= swamped) {
            return Double.NaN;
        }
        return bin + (power[bin + 1] - power[bin - 1]) / (power[bin - 1] + power[bin] + power[bin + 1]);
    }

    private static boolean isPeak(double[] power, int bin) {
        if (bin <= NEAR || bin + FAR >= power.length || power[bin] < power[bin - 1] || power[bin] <= power[bin + 1]) {
            return false;
        }
        return prominence(power, bin) >= PROMINENT;
    }

    /** Over the mean of the flanks, or twice that over the higher one if that is less: a shoulder is no peak. */
    private static double prominence(double[] power, int bin) {
        double below = Arrays.stream(power, Math.max(1, bin - FAR), bin - NEAR + 1)
                .average()
                .orElseThrow();
        double above = Arrays.stream(power, bin + NEAR, bin + FAR + 1).average().orElseThrow();
        return Math.min(
                Decibels.of(power[bin] / Math.sqrt(below * above)),
                2 * Decibels.of(power[bin] / Math.max(below, above)));
    }
}
