package org.specshift.detect.eeg;

import java.util.Arrays;
import org.specshift.detect.Band;
import org.specshift.recording.Stretch;
import org.specshift.signal.Vectors;

/** How one stretch differs from another, in decibels by band and channel. */
final class Contrast {
    final BandPowers powers;
    final Stretch stretch;
    final Stretch reference;
    private final double[][] rises;

    Contrast(BandPowers powers, Stretch stretch, Stretch reference) {
        this(powers, stretch, reference, powers.typical(stretch));
        double[][] usual = powers.typical(reference);
        for (int band = 0; band < rises.length; band++) {
            Vectors.addScaled(rises[band], -1, usual[band]);
        }
    }

    private Contrast(BandPowers powers, Stretch stretch, Stretch reference, double[][] rises) {
        this.powers = powers;
        this.stretch = stretch;
        this.reference = reference;
        this.rises = rises;
    }

    Contrast reversed() {
        return new Contrast(
                powers,
                reference,
                stretch,
                Arrays.stream(rises)
                        .map(band -> Arrays.stream(band).map(rise -> -rise).toArray())
                        .toArray(double[][]::new));
    }

    /** Each channel's mean rise over these bands. */
    double[] rises(int... bands) {
        double[] mean = new double[powers.channels];
        for (int band : bands) {
            Vectors.addScaled(mean, 1.0 / bands.length, rises[band]);
        }
        return mean;
    }

    double[] rises(Band range) {
        return rises(powers.bandsWithin(range.low(), range.high()));
    }

    /** The band that rose most. */
    int leadingBand() {
        return Decibels.greatestFirst(
                Arrays.stream(rises).mapToDouble(Decibels::focal).toArray())[0];
    }

    /** The root mean square over the bands, in the channels that changed most. */
    double size() {
        double[] squares = new double[powers.channels];
        for (double[] band : rises) {
            Arrays.setAll(squares, c -> squares[c] + band[c] * band[c] / rises.length);
        }
        return Math.sqrt(Decibels.focal(squares));
    }
}
