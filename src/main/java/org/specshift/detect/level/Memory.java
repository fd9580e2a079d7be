package org.specshift.detect.level;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** How noise carries over from one value to the next: an autoregression with two real roots. */
record Memory(double root, double secondRoot) implements Noise {
    /** As near 1 as leaves the first value a finite variance. */
    private static final double UNIT = 0.999;

    /** From here up, a step takes ten values or more to fade. */
    private static final double WANDERING = 0.9;

    static final Memory NONE = new Memory(0, 0);
    static final Memory RANDOM_WALK = new Memory(UNIT, 0);

    /** From white noise through a random walk to a smooth curve, in steps that a hundred values can hardly tell apart. */
    static final List<Memory> ALL = List.of(
            NONE,
            new Memory(0.3, 0),
            new Memory(0.55, 0),
            new Memory(0.75, 0),
            new Memory(0.9, 0),
            RANDOM_WALK,
            new Memory(0.6, 0.4),
            new Memory(0.75, 0.75),
            new Memory(UNIT, 0.3),
            new Memory(UNIT, 0.6),
            new Memory(UNIT, 0.85),
            new Memory(UNIT, 0.98));

    @Override
    public boolean wanders() {
        return lagOne() >= WANDERING;
    }

    double lagOne() {
        return root + secondRoot;
    }

    double lagTwo() {
        return -root * secondRoot;
    }

    @Override
    public double[] innovations(IntToDoubleFunction value, double[] weights) {
        double[] innovations = new double[weights.length];
        double older = value.applyAsDouble(0);
        double old = value.applyAsDouble(1);
        innovations[0] = weights[0] * Math.sqrt(firstPrecision()) * older;
        innovations[1] = weights[1] * Math.sqrt(secondPrecision()) * (old - correlation() * older);
        for (int i = 2; i < weights.length; i++) {
            double next = value.applyAsDouble(i);
            innovations[i] = weights[i] * (next - lagOne() * old - lagTwo() * older);
            older = old;
            old = next;
        }
        return innovations;
    }

    @Override
    public double cost(int count) {
        return -Math.log(firstPrecision() * secondPrecision()) + CHARGE * (Math.signum(root) + Math.signum(secondRoot));
    }

    private double correlation() {
        return lagOne() / (1 - lagTwo());
    }

    private double secondPrecision() {
        return 1 - lagTwo() * lagTwo();
    }

    private double firstPrecision() {
        return secondPrecision() * (1 - correlation() * correlation());
    }
}
