package org.specshift.detect.level;

import java.util.function.IntToDoubleFunction;

/** What a series may do without any break. */
interface Noise {
    /** Akaike's charge for a parameter, as a deviance. */
    double CHARGE = 2;

    /** What each value adds to those before it, scaled to one variance, and weighted. */
    double[] innovations(IntToDoubleFunction value, double[] weights);

    /** What it adds to the deviance of so many values: the log determinant of their covariance, and its charge. */
    double cost(int count);

    /** Whether a jump that lasts can be a single step of it. */
    default boolean wanders() {
        return false;
    }
}
