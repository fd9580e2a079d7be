package org.specshift.detect.level;

import org.specshift.signal.Vectors;

/**
 * Generalised least squares of some blocks on a line, with or without a break, under one kind of noise. A deviance is
 * −2 ln of the likelihood with the mean integrated out, plus the charges; so those of different noises compare.
 */
final class Regression {
    /** For a slope, as a deviance: Schwarz's charge at a few hundred values. */
    private static final double SLOPE_CHARGE = 6;

    /** The best break at one place. */
    record Fit(Shape shape, double deviance) {}

    /** The sums of products of a regressor's innovations with those of the constant, time and the values, and with themselves. */
    record Products(double constant, double time, double values, double own) {}

    final Blocks blocks;

    // The innovations of a constant, of time and of the values, each without its projections on those before it.
    final double[] constant;
    final double[] time;
    final double[] values;

    private final Noise noise;
    private final double constantSquares;
    private final double timeSquares;
    private final double valueSquares;
    private final double slope;
    private final double floor;
    private final double baseCost;

    Regression(Blocks blocks, Noise noise) {
        this.blocks = blocks;
        this.noise = noise;
        constant = noise.innovations(i -> 1, blocks.weights());
        time = noise.innovations(i -> blocks.times()[i], blocks.weights());
        values = noise.innovations(i -> blocks.means()[i], blocks.weights());
        constantSquares = Vectors.dot(constant, constant);
        Vectors.addScaled(time, -Vectors.dot(time, constant) / constantSquares, constant);
        Vectors.addScaled(values, -Vectors.dot(values, constant) / constantSquares, constant);
        timeSquares = Vectors.dot(time, time);
        slope = Vectors.dot(values, time) / timeSquares;
        Vectors.addScaled(values, -slope, time);
        valueSquares = Vectors.dot(values, values);
        floor = Math.max(Double.MIN_NORMAL, blocks.count() * blocks.rounding() * blocks.rounding());
        baseCost = noise.cost(blocks.count()) + Math.log(constantSquares);
    }

    /** The deviance of a constant or of a line, whichever is less. */
    double unbroken() {
        return Math.min(deviance(flatSquares(), 0), deviance(valueSquares, 1));
    }

    /** The deviance of a parabola, which has as many parameters as a bend. */
    double curved() {
        Products square = products(noise.innovations(i -> blocks.times()[i] * blocks.times()[i], blocks.weights()));
        return deviance(valueSquares - explained(square.values, unshared(square)), 1);
    }

    /** With a break before a block. */
    Fit brokenAt(int block) {
        double[] step = noise.innovations(i -> i < block ? 0 : 1, blocks.weights());
        double[] ramp =
                noise.innovations(i -> i < block ? 0 : blocks.times()[i] - blocks.edge(block), blocks.weights());
        return broken(products(step), products(ramp), Vectors.dot(step, ramp));
    }

    /** With a step, a ramp or both, given also the sum of the products of those two. */
    Fit broken(Products step, Products ramp, double stepRamp) {
        double stepAlone = step.own - step.constant * step.constant / constantSquares;
        double stepSquares = stepAlone - step.time * step.time / timeSquares;
        double rampSquares = unshared(ramp);
        double shared =
                stepRamp - step.constant * ramp.constant / constantSquares - step.time * ramp.time / timeSquares;

        double afterStep = valueSquares - explained(step.values, stepSquares);
        double afterRamp = valueSquares - explained(ramp.values, rampSquares);
        double afterBoth = afterStep
                - explained(
                        ramp.values - step.values * shared / stepSquares, rampSquares - shared * shared / stepSquares);
        Fit flat =
                new Fit(Shape.STEP, deviance(flatSquares() - explained(step.values + slope * step.time, stepAlone), 0));
        Fit sloped = new Fit(
                afterStep <= afterRamp ? Shape.STEP_ON_SLOPE : Shape.BEND, deviance(Math.min(afterStep, afterRamp), 1));
        return better(better(flat, sloped), new Fit(Shape.STEP_AND_BEND, deviance(afterBoth, 2)));
    }

    static Fit better(Fit one, Fit other) {
        return other.deviance < one.deviance ? other : one;
    }

    private Products products(double[] regressor) {
        return new Products(
                Vectors.dot(regressor, constant),
                Vectors.dot(regressor, time),
                Vectors.dot(regressor, values),
                Vectors.dot(regressor, regressor));
    }

    /** The squares of what a regressor does not share with the line. */
    private double unshared(Products regressor) {
        return regressor.own
                - regressor.constant * regressor.constant / constantSquares
                - regressor.time * regressor.time / timeSquares;
    }

    private static double explained(double product, double squares) {
        return squares > 0 ? product * product / squares : 0;
    }

    private double flatSquares() {
        return valueSquares + slope * slope * timeSquares;
    }

    private double deviance(double squares, int slopes) {
        return (blocks.count() - 1) * Math.log(Math.max(0, squares) + floor) + slopes * SLOPE_CHARGE + baseCost;
    }
}
