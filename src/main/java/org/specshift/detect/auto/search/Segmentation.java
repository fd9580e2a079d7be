package org.specshift.detect.auto.search;

import org.specshift.detect.auto.features.Features;
import org.specshift.detect.auto.lines.Steps;
import org.specshift.detect.auto.score.CusumEvidence;
import org.specshift.detect.auto.score.Residuals;
import org.specshift.detect.auto.score.RunningSums;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.task.Progress;

/** The search of one set of features, for every false-alarm level at once. */
public record Segmentation(Features features, CusumEvidence evidence, Steps steps, Pruning pruning) {
    /**
     * Segments at the settling level, the evidence as the noise within them weighs it, and that noise's lag-1
     * correlation.
     */
    public record Settled(int[] bounds, CusumEvidence evidence, double autocorrelation) {}

    public static Segmentation of(Features features, int shortest, Progress progress) {
        CusumEvidence evidence = settle(features, 0, progress.part(0, 0.6)).evidence;
        Tuning tuning = features.tuning();
        double usual = threshold(features, tuning.get(Constant.SETTLING_LEVEL));
        int[] candidates = new SeededSearch(evidence::scorer, features.frames(), shortest, tuning)
                .candidates(usual - tuning.get(Constant.CANDIDATE_SLACK), progress.part(0.6, 0.9));
        Steps steps = new Steps(features, shortest, usual, progress.part(0.9, 1));
        Splitter splitter = new Splitter(steps.joinedTo(evidence.scorer()), shortest, tuning);
        return new Segmentation(
                features,
                evidence,
                steps,
                new Pruning(splitter, steps.addedTo(candidates), Double.POSITIVE_INFINITY, progress));
    }

    /**
     * Starts from an estimate of noise that changes cannot raise, then alternates between judging the noise within the
     * segments and dropping the points that it explains. Judged from the whole recording, a real change would hide
     * itself. It gives up once there are fewer segments than the caller has a use for.
     */
    public static Settled settle(Features features, int fewest, Progress progress) {
        Tuning tuning = features.tuning();
        int shortest = tuning.whole(Constant.SHORTEST_WHILE_SETTLING);
        RunningSums sums = new RunningSums(features.scores(), features.width());
        double usual = threshold(features, tuning.get(Constant.SETTLING_LEVEL));
        CusumEvidence evidence =
                new CusumEvidence(features, sums, Residuals.ofDifferences(features), progress.part(0, 0));
        int[] bounds =
                new SeededSearch(evidence::scorer, features.frames(), shortest, tuning).candidates(usual, progress);
        double autocorrelation = 0;
        for (int round = 0, removed = 1;
                round < tuning.whole(Constant.MOST_SETTLING_ROUNDS) && removed > 0 && bounds.length > fewest;
                round++) {
            Residuals residuals = Residuals.about(features, sums, bounds);
            evidence = new CusumEvidence(features, sums, residuals, progress.part(1, 1));
            Pruning pruning = new Pruning(new Splitter(evidence.scorer(), shortest, tuning), bounds, usual, progress);
            removed = pruning.thresholds().length;
            bounds = pruning.after(removed).bounds();
            autocorrelation = residuals.autocorrelation();
        }
        return new Settled(bounds, evidence, autocorrelation);
    }

    public double threshold(double level) {
        return threshold(features, level);
    }

    /** The smallest false-alarm level at which so much evidence is a point. */
    public double level(double evidence) {
        return Math.min(1, Math.exp(threshold(1) - evidence));
    }

    /** A Bonferroni bound, for the number of independent tests that the overlapping intervals are worth. */
    private static double threshold(Features features, double level) {
        Tuning tuning = features.tuning();
        int frames = features.frames();
        return Math.log(frames / (tuning.get(Constant.FRAMES_PER_TEST) * level))
                + Math.max(
                        0,
                        Math.log(frames / tuning.get(Constant.LONG_RECORDING))
                                * tuning.get(Constant.LONG_RECORDING_EXPONENT));
    }
}
