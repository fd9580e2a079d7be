package org.specshift.detect.auto;

import org.specshift.task.Progress;

/** The search of one set of features, for every false-alarm level at once. */
record Segmentation(Features features, Evidence evidence, Pruning pruning) {
    static final int SHORTEST_ROWS = 4;
    /** While the noise is judged, shorter segments count too, or close changes would pass for noise. */
    private static final int SHORTEST_WHILE_SETTLING = 3;

    /** The noise is always judged at this level, so that the user's level only chooses among the points. */
    private static final double USUAL_LEVEL = 0.025;
    /** Candidates may fall this far short of the usual threshold, for higher levels and "the N strongest". */
    private static final double SLACK = 9;

    private static final int MOST_ROUNDS = 12;
    private static final double LONG_RECORDING = 500;

    /** Segments at the usual level, the evidence as the noise within them weighs it, and that noise's lag-1 correlation. */
    record Settled(int[] bounds, Evidence evidence, double memory) {}

    static Segmentation of(Features features, int shortest, Progress progress) {
        Evidence evidence = settle(features, 0, progress.part(0, 0.6)).evidence;
        Splitter splitter = new Splitter(evidence, shortest);
        int[] candidates = splitter.candidates(threshold(features.rows(), USUAL_LEVEL) - SLACK, progress.part(0.6, 1));
        return new Segmentation(
                features, evidence, new Pruning(splitter, candidates, Double.POSITIVE_INFINITY, progress));
    }

    /**
     * Starts from a noise level that changes cannot raise, then alternates between judging the noise within the segments
     * and dropping the points that it explains. Judged from the whole recording, a real change would hide itself.
     * It gives up once there are fewer segments than the caller has a use for.
     */
    static Settled settle(Features features, int fewest, Progress progress) {
        RunningSums sums = new RunningSums(features.scores, features.width());
        double usual = threshold(features.rows(), USUAL_LEVEL);
        Evidence evidence = new Evidence(features, sums, Residuals.ofDifferences(features), progress.part(0, 0));
        int[] bounds = new Splitter(evidence, SHORTEST_WHILE_SETTLING).candidates(usual, progress);
        double memory = 0;
        for (int round = 0, removed = 1; round < MOST_ROUNDS && removed > 0 && bounds.length > fewest; round++) {
            Residuals residuals = Residuals.about(features, sums, bounds);
            evidence = new Evidence(features, sums, residuals, progress.part(1, 1));
            Pruning pruning = new Pruning(new Splitter(evidence, SHORTEST_WHILE_SETTLING), bounds, usual, progress);
            removed = pruning.thresholds().length;
            bounds = pruning.after(removed).bounds();
            memory = residuals.memory();
        }
        return new Settled(bounds, evidence, memory);
    }

    double threshold(double level) {
        return threshold(features.rows(), level);
    }

    /** The smallest false-alarm level at which so much evidence is a point. */
    double level(double evidence) {
        return Math.min(1, Math.exp(threshold(1) - evidence));
    }

    /**
     * A Bonferroni bound, with the overlapping stretches worth one independent test in two rows, as simulation finds.
     * In long recordings they are worth more, since the bound lies further out in the tail.
     */
    private static double threshold(int rows, double level) {
        return Math.log(rows / (2 * level)) + Math.max(0, Math.log(rows / LONG_RECORDING) / 2);
    }
}
