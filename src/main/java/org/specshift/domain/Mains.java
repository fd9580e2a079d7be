package org.specshift.domain;

import java.util.Arrays;

/** Hum from the power line, at 50 or 60 Hz. */
final class Mains {
    /** Both frequencies, and the second and third harmonics, which are the ones that amplifiers pick up. */
    private static final double[] LINES = {50, 60, 100, 120, 150, 180};

    /** In Hz. A strong line leaks about this far through a one-second taper. */
    private static final double MARGIN = 3;

    /** With wider bins than this, in Hz, leaving mains out would leave little else. */
    private static final double COARSEST = 8;

    private Mains() {}

    static boolean isNear(double hertz, double resolution) {
        return resolution <= COARSEST
                && Arrays.stream(LINES).anyMatch(line -> Math.abs(hertz - line) <= Math.max(MARGIN, resolution));
    }
}
