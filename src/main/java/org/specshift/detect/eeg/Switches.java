package org.specshift.detect.eeg;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specshift.recording.Stretch;

/** Tells a switch of state from a stage of a seizure, which spreads and evolves but neither leaves its channels nor goes back. */
final class Switches {
    /** Two sets of channels are unlike if each has this share to itself. A field's rim alone gives less. */
    private static final double OWN_SHARE = 0.4;

    /** A state has come back if it differs from its last visit by at most this share of the change between. */
    private static final double RETURNED = 0.33;

    private Switches() {}

    /** Takes the segments of one episode, in time order. */
    static boolean within(BandPowers powers, List<Stretch> segments) {
        return IntStream.range(1, segments.size()).anyMatch(i -> {
            Contrast across = new Contrast(powers, segments.get(i), segments.get(i - 1));
            return handsOver(across)
                    || (i >= 2
                            && across.size() >= Artefacts.VISIBLE
                            && new Contrast(powers, segments.get(i), segments.get(i - 2)).size()
                                    <= RETURNED * across.size());
        });
    }

    /** The stricter test for real EEG, where muscle and slow waves come and go in the course of a seizure. */
    static boolean swapsRhythms(Contrast across) {
        return handsOver(across)
                && Stream.of(across, across.reversed())
                        .allMatch(side -> Rhythm.dominates(side, Decibels.involved(side.rises(side.leadingBand()))));
    }

    /** Whether one band stops in some channels as another starts in others. */
    private static boolean handsOver(Contrast across) {
        Contrast back = across.reversed();
        double[] rises = across.rises(across.leadingBand());
        double[] falls = back.rises(back.leadingBand());
        if (across.leadingBand() == back.leadingBand()
                || Math.min(Decibels.focal(rises), Decibels.focal(falls)) < Artefacts.VISIBLE) {
            return false;
        }
        int[] starting = Decibels.involved(rises);
        int[] stopping = Decibels.involved(falls);
        long shared = Arrays.stream(starting)
                .filter(c -> Arrays.stream(stopping).anyMatch(other -> other == c))
                .count();
        return shared <= (1 - OWN_SHARE) * Math.min(starting.length, stopping.length);
    }
}
