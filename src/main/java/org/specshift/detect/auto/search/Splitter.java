package org.specshift.detect.auto.search;

import org.specshift.detect.auto.score.SplitScorer;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;

/**
 * Searches intervals of frames for their best split, leaving at least {@code shortest} frames on either side. One
 * instance serves one thread.
 */
record Splitter(SplitScorer scorer, int shortest, Tuning tuning) {
    record Split(int from, int at, int to, double evidence) {}

    /** Searches a coarse grid, then finer ones around its best place, so that the cost grows only as a logarithm. */
    Split best(int from, int to) {
        int low = from + shortest;
        int high = to - shortest;
        Split best = new Split(from, low, to, Double.NEGATIVE_INFINITY);
        int step;
        do {
            step = (high - low) / tuning.whole(Constant.SPLIT_GRID) + 1;
            for (int at = low; at <= high; at += step) {
                best = better(best, at);
            }
            best = step > 1 ? better(best, high) : best;
            low = Math.max(low, best.at - step + 1);
            high = Math.min(high, best.at + step - 1);
        } while (step > 1);
        return best;
    }

    /** The split at a place, if it has more evidence than the one given. */
    Split better(Split split, int at) {
        double found = scorer.evidence(split.from, at, split.to);
        return found > split.evidence ? new Split(split.from, at, split.to, found) : split;
    }
}
