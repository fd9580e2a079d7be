package org.specshift.detect.level;

/**
 * A stretch of a series, as the means of blocks.
 *
 * @param times each block's middle, in rows from the start of the stretch
 * @param weights below 1 where the series is louder than usual
 * @param rounding the size of noise that is only rounding
 */
record Blocks(double[] times, double[] means, double[] weights, int width, double rounding) {
    int count() {
        return means.length;
    }

    /** The time of the last row before a block. */
    double edge(int block) {
        return times[block - 1] + (width - 1) / 2.0;
    }
}
