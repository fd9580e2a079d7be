package org.specshift.detect.level;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** What a series may do without any break. */
interface Noise {
    /** Akaike's charge for a parameter, as a deviance. */
    double CHARGE = 2;

    List<Noise> ALL =
            Stream.<Noise>concat(Memory.ALL.stream(), Drift.ALL.stream()).toList();

    /** What each value adds to those before it, scaled to one variance, and weighted. */
    double[] innovations(IntToDoubleFunction value, double[] weights);

    /** What it adds to the deviance of so many values: the log determinant of their covariance, and its charge. */
    double cost(int count);
}
