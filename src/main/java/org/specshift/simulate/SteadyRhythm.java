package org.specshift.simulate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specshift.signal.Vectors;

/**
 * A rhythm that starts or stops in half the channels of two minutes of red noise, at 128 Hz.
 *
 * @param strength its standard deviation over the background's
 * @param share the part of the recording that it covers, give or take half a second
 */
public record SteadyRhythm(Form form, double strength, double hertz, int channels, double share, boolean starts) {
    public static final int RATE = 128;
    private static final int LENGTH = 120 * RATE;

    /** The pole of a resonance whose amplitude and phase wander over about eight seconds. */
    private static final double NARROW_RADIUS = 0.999;

    private static final double HERALD_STRENGTH = 2;
    private static final int HERALD_LENGTH = 8 * RATE;

    public enum Form {
        /** A sine. */
        PURE,
        /** A sharp resonance. */
        NARROW,
        /** A sine that is twice the background for eight seconds before it starts, or after it stops. */
        HERALDED
    }

    /** A sine of 1.5 to 1,000 times the background and 2 to 40 Hz, in 1 to 16 channels, for 10% to 90% of the time. */
    static Simulation any(Noise noise) {
        return new SteadyRhythm(
                        Form.PURE,
                        1.5 * StrictMath.pow(1000 / 1.5, noise.uniform(0, 1)),
                        noise.uniform(2, 40),
                        1 + noise.below(16),
                        noise.uniform(0.1, 0.9),
                        noise.below(2) == 0)
                .generate(noise);
    }

    /** Strength apart, one seed gives the same recording. */
    public Simulation generate(long seed) {
        return generate(new Noise(seed));
    }

    private Simulation generate(Noise noise) {
        int edge = (int) ((starts ? 1 - share : share) * LENGTH) + noise.below(RATE) - RATE / 2;
        int outer = form == Form.HERALDED ? edge + (starts ? -HERALD_LENGTH : HERALD_LENGTH) : edge;
        double[] rhythm = rhythm(noise);
        double[][] data = new double[channels][];
        Arrays.setAll(data, c -> standardised(noise.arma(LENGTH, 0.9, 0, 0)));
        for (int t = 0; t < LENGTH; t++) {
            double size = (t >= edge) == starts ? strength : (t >= outer) == starts ? HERALD_STRENGTH : 0;
            for (int c = 0; c < (channels + 1) / 2; c++) {
                data[c][t] += size * rhythm[t];
            }
        }
        return Simulation.of(
                RATE,
                data,
                IntStream.of(edge, outer).distinct().sorted().boxed().toList());
    }

    private double[] rhythm(Noise noise) {
        double turn = 2 * Math.PI * hertz / RATE;
        if (form == Form.NARROW) {
            // The first half lets the resonance build up.
            double[] ringing =
                    noise.arma(2 * LENGTH, 2 * NARROW_RADIUS * StrictMath.cos(turn), -NARROW_RADIUS * NARROW_RADIUS, 0);
            return standardised(Arrays.copyOfRange(ringing, LENGTH, 2 * LENGTH));
        }
        double phase = noise.uniform(0, 2 * Math.PI);
        return IntStream.range(0, LENGTH)
                .mapToDouble(t -> Math.sqrt(2) * StrictMath.sin(turn * t + phase))
                .toArray();
    }

    private static double[] standardised(double[] series) {
        var unusedFactor = Vectors.standardise(series);
        return series;
    }
}
