package org.specshift.detect.auto.score;

/** All that the search knows of the data. An instance need serve only one thread. */
@FunctionalInterface
public interface SplitScorer {
    /** How strongly the frames in [from, split) differ from those in [split, to). More is stronger. */
    double evidence(int from, int split, int to);
}
