package org.specshift.detect.level;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A random walk seen through white noise, as from a sensor that drifts. Its innovations are those of Kalman's filter.
 *
 * @param ratio the variance of a step over that of the white noise
 */
record Drift(double ratio) implements Noise {
    /** With larger steps it is a plain random walk; with smaller ones it hardly moves in a hundred values. */
    static final List<Drift> ALL = List.of(new Drift(0.5), new Drift(0.1));

    /** The variance of the first level: large, since nothing is known of it. */
    private static final double UNKNOWN = 1000;

    @Override
    public double[] innovations(IntToDoubleFunction value, double[] weights) {
        double[] innovations = new double[weights.length];
        double level = 0;
        double variance = UNKNOWN;
        for (int i = 0; i < weights.length; i++) {
            double surprise = value.applyAsDouble(i) - level;
            double gain = variance / (variance + 1);
            innovations[i] = weights[i] * surprise * Math.sqrt(1 - gain);
            level += gain * surprise;
            variance = gain + ratio;
        }
        return innovations;
    }

    @Override
    public double cost(int count) {
        double cost = CHARGE;
        double variance = UNKNOWN;
        for (int i = 0; i < count; i++) {
            cost += Math.log1p(variance);
            variance = variance / (variance + 1) + ratio;
        }
        return cost;
    }
}
