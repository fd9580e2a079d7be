package org.specshift.detect.level;

/** What a series may do at a break. */
enum Shape {
    STEP,
    STEP_ON_SLOPE,
    BEND,
    STEP_AND_BEND,
    /** A step, a bend or both, in an {@link Outline}. */
    TURN
}
