package org.specshift.detect.eeg;

import java.util.ArrayList;
import java.util.List;
import org.specshift.recording.Stretch;

/** Finds where some channel is flat or clipped. */
final class StuckStretches {
    /** In seconds: the least that a flat or clipped stretch lasts to be listed, and the longest pause within one. */
    private static final double SHORTEST = 2;

    /** In decibels: the weight of a flat or clipped stretch, whose power means nothing. */
    private static final double DECIBELS = 20;

    private StuckStretches() {}

    /** Leaves out channels that always are. */
    static List<Surge> in(BandPowers powers) {
        List<Stretch> runs = new ArrayList<>();
        for (int channel = 0; channel < powers.channels; channel++) {
            int start = -1;
            int last = -1;
            for (int frame = 0; frame <= powers.frames; frame++) {
                if (start >= 0 && (frame == powers.frames || frame - last > powers.frames(SHORTEST))) {
                    runs.add(new Stretch(powers.sampleAt(start), powers.sampleAt(last + 1)));
                    start = -1;
                }
                if (frame < powers.frames && powers.isStuck(frame, channel)) {
                    start = start < 0 ? frame : start;
                    last = frame;
                }
            }
        }
        runs.removeIf(run ->
                powers.seconds(run) < SHORTEST || powers.seconds(run) > powers.seconds(powers.whole()) - Surges.ONSET);
        return Stretch.merged(runs).stream()
                .map(run -> new Surge(
                        Surges.Kind.QUIET,
                        run,
                        new Stretch(Math.max(0, run.from() - powers.samples(Surges.BASELINE)), run.from()),
                        DECIBELS))
                .toList();
    }
}
