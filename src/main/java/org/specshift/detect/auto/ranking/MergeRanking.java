package org.specshift.detect.auto.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.specshift.detect.BackwardElimination;
import org.specshift.detect.auto.features.Features;
import org.specshift.detect.auto.lines.Step;
import org.specshift.detect.auto.lines.Steps;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.signal.Vectors;
import org.specshift.task.Progress;

/**
 * Scores points by how unlike the segments are that they separate, in the features' means and in their steadiness. The
 * onset of an evolving event thus outranks the larger steps within it.
 */
public final class MergeRanking {
    private record Segment(double[] counts, double[] sums, double[] squares) {
        Segment join(Segment next) {
            return new Segment(sum(counts, next.counts), sum(sums, next.sums), sum(squares, next.squares));
        }

        double cost(int f, double pooled, double prior) {
            double scatter = squares[f] - sums[f] * sums[f] / Math.max(1, counts[f]);
            return counts[f] * Math.log((scatter + prior * pooled) / (counts[f] + prior));
        }

        private static double[] sum(double[] one, double[] other) {
            double[] sum = one.clone();
            Vectors.addScaled(sum, 1, other);
            return sum;
        }
    }

    private MergeRanking() {}

    /**
     * Merges the most alike neighbours until one segment is left. A point's score is the root of the deviance that its
     * merge costs, and no less than that of any point merged before it.
     */
    public static double[] of(Features features, Steps steps, int[] bounds) {
        List<Segment> segments = new ArrayList<>();
        for (int i = 0; i + 1 < bounds.length; i++) {
            segments.add(segment(features, bounds[i], bounds[i + 1]));
        }
        double[] pooled = pooledVariances(segments, features.tuning());
        double[] scores = new double[bounds.length - 2];
        List<Integer> points =
                new ArrayList<>(IntStream.range(0, scores.length).boxed().toList());
        List<Integer> merged = new ArrayList<>();
        new BackwardElimination(
                        i -> deviance(segments.get(i), segments.get(i + 1), pooled, features)
                                + deviance(steps, bounds, points.get(i)),
                        1)
                .run(
                        scores.length,
                        deviance -> true,
                        (i, deviance) -> {
                            int point = points.remove(i);
                            scores[point] = Math.sqrt(deviance);
                            merged.add(point);
                            segments.set(i, segments.get(i).join(segments.remove(i + 1)));
                        },
                        Progress.NONE);
        double reached = 0;
        for (int point : merged) {
            reached = Math.max(Math.nextUp(reached), scores[point]);
            scores[point] = reached;
        }
        return scores;
    }

    private static double deviance(Segment before, Segment after, double[] pooled, Features features) {
        Tuning tuning = features.tuning();
        double prior = tuning.get(Constant.VARIANCE_PRIOR_FRAMES);
        double chance = tuning.get(Constant.CHANCE_DEVIANCE);
        // In prices, the movement that all share is the market, which is what the user looks for.
        double rawWeight =
                features.spectra().whitened().recording().domain().holdsPrices() ? 1 : tuning.get(Constant.RAW_WEIGHT);
        Segment both = before.join(after);
        double deviance = 0;
        for (int f = 0; f < pooled.length; f++) {
            deviance += (f < features.decorrelatedStart() ? rawWeight : 1)
                    * Math.max(
                            0,
                            both.cost(f, pooled[f], prior)
                                    - before.cost(f, pooled[f], prior)
                                    - after.cost(f, pooled[f], prior)
                                    - chance);
        }
        return deviance;
    }

    /** A step is not among the features. It counts as one more in each of its channels, whose mean moved by its size. */
    private static double deviance(Steps steps, int[] bounds, int point) {
        Step step = steps.near(bounds[point + 1]);
        int frames = 2 * Math.min(bounds[point + 1] - bounds[point], bounds[point + 2] - bounds[point + 1]);
        return step == null ? 0 : step.channels().size() * frames * Math.log1p(step.size() * step.size());
    }

    private static double[] pooledVariances(List<Segment> segments, Tuning tuning) {
        double[] pooled = new double[segments.get(0).sums.length];
        Arrays.setAll(pooled, f -> {
            double scatter = 0;
            double frames = 0;
            for (Segment each : segments) {
                scatter += each.squares[f] - each.sums[f] * each.sums[f] / Math.max(1, each.counts[f]);
                frames += each.counts[f];
            }
            return Math.max(tuning.get(Constant.LEAST_VARIANCE), scatter / Math.max(1, frames));
        });
        return pooled;
    }

    private static Segment segment(Features features, int from, int to) {
        int width = features.width();
        Segment segment = new Segment(new double[width], new double[width], new double[width]);
        for (int frame = from; frame < to; frame++) {
            float[] scores = features.scores()[frame];
            for (int f = 0; f < width; f++) {
                double score = scores[f];
                if (!Double.isNaN(score)) {
                    segment.counts[f]++;
                    segment.sums[f] += score;
                    segment.squares[f] += score * score;
                }
            }
        }
        return segment;
    }
}
