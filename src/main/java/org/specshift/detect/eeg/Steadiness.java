package org.specshift.detect.eeg;

import java.util.Arrays;
import java.util.List;
import org.specshift.recording.Stretch;
import org.specshift.signal.Robust;

/**
 * Tells whether a recording is steady between its points. The bands of a steady process swell and fade independently,
 * and those of a living head do so together.
 */
final class Steadiness {
    /** Neighbouring bands share bins through the taper, so only those this far apart are compared. */
    private static final int APART = 2;

    /** The correlation that chance gives in a second, which falls with the root of the duration. */
    private static final double CHANCE = 0.5;

    /** The correlation that a few spikes and blinks leave, however long the recording. */
    private static final double SLIGHT = 0.025;

    /** In seconds. A shorter recording is too short to tell, and to be judged by anything but sureness. */
    private static final double SHORTEST = 45;

    private Steadiness() {}

    /** Judges by the median channel's correlation between the signs of its bands about their segment's median. */
    static boolean holds(BandPowers powers, List<Stretch> segments) {
        if (powers.seconds(powers.whole()) < SHORTEST) {
            return true;
        }
        double[] agreement = new double[powers.channels];
        double[] pairs = new double[powers.channels];
        double[] signs = new double[powers.bands.size()];
        for (Stretch segment : segments) {
            double[][] typical = powers.typical(segment);
            for (int frame : powers.framesIn(segment)) {
                for (int channel = 0; channel < powers.channels; channel++) {
                    for (int band = 0; band < signs.length; band++) {
                        signs[band] = Math.signum(powers.at(frame, band, channel) - typical[band][channel]);
                        for (int other = 0; other <= band - APART && !Double.isNaN(signs[band]); other++) {
                            agreement[channel] += signs[band] * signs[other];
                            pairs[channel]++;
                        }
                    }
                }
            }
        }
        Arrays.setAll(agreement, channel -> agreement[channel] / pairs[channel]);
        return Robust.median(agreement) <= Math.max(SLIGHT, CHANCE / Math.sqrt(powers.seconds(powers.whole())));
    }
}
