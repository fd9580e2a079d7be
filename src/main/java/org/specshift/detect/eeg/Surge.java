package org.specshift.detect.eeg;

import org.specshift.recording.Stretch;

/**
 * A stretch whose power departs from a baseline.
 *
 * @param decibels its median departure
 */
record Surge(Surges.Kind kind, Stretch samples, Stretch baseline, double decibels) {
    /** In seconds: the least that gives a spectrum to compare with. */
    private static final double SHORTEST_REFERENCE = 4;

    Surge over(Stretch others) {
        return new Surge(kind, others, baseline, decibels);
    }

    /** The baseline up to its start; if it opens the recording, what follows it. */
    Stretch reference(BandPowers powers) {
        Stretch before = new Stretch(baseline.from(), samples.from());
        return powers.seconds(before) >= SHORTEST_REFERENCE
                ? before
                : new Stretch(
                        samples.to(),
                        Math.min(powers.recording.samples(), samples.to() + powers.samples(Surges.BASELINE)));
    }

    Contrast contrast(BandPowers powers) {
        return new Contrast(powers, samples, reference(powers));
    }
}
