package org.specshift.simulate;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded draws that are the same on every JDK. */
final class Noise {
    private final Random random;

    Noise(long seed) {
        // Neighbouring seeds would give a plain Random nearly the same first draws.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    double normal() {
        return random.nextGaussian();
    }

    double uniform(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    /** Student's t, scaled to unit variance. */
    double fatTailed(int degrees) {
        double squares = 0;
        for (int i = 0; i < degrees; i++) {
            double normal = normal();
            squares += normal * normal;
        }
        return normal() * Math.sqrt((degrees - 2) / squares);
    }

    /** An ARMA(2, 1) series that starts from zero. */
    double[] arma(int length, double first, double second, double moving) {
        double[] series = new double[length + 2];
        double previous = 0;
        for (int t = 2; t < series.length; t++) {
            double shock = normal();
            series[t] = first * series[t - 1] + second * series[t - 2] + shock + moving * previous;
            previous = shock;
        }
        return Arrays.copyOfRange(series, 2, series.length);
    }
}
