package org.specshift.detect.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.specshift.signal.Vectors;

/**
 * Scores points by how unlike the segments are that they separate, in the features' means and in their steadiness. The
 * onset of an evolving event thus outranks the larger steps within it.
 */
final class Strength {
    /** A segment's variance is drawn towards the usual one, with the weight of this many rows. */
    private static final double PRIOR_ROWS = 4;
    /** A feature's gain counts only beyond what chance gives, or many steady channels would drown one that changed. */
    private static final double CHANCE = 3;

    /** The plain features swing together, so they count for less than the quieted ones. */
    private static final double PLAIN_WEIGHT = 0.1;

    private record Segment(double[] counts, double[] sums, double[] squares) {
        Segment join(Segment next) {
            return new Segment(sum(counts, next.counts), sum(sums, next.sums), sum(squares, next.squares));
        }

        double cost(int f, double usual) {
            double scatter = squares[f] - sums[f] * sums[f] / Math.max(1, counts[f]);
            return counts[f] * Math.log((scatter + PRIOR_ROWS * usual) / (counts[f] + PRIOR_ROWS));
        }

        private static double[] sum(double[] one, double[] other) {
            double[] sum = one.clone();
            Vectors.addScaled(sum, 1, other);
            return sum;
        }
    }

    private Strength() {}

    /**
     * Merges the most alike neighbours until one segment is left. A point's score is the root of the deviance that its
     * merge costs, and no less than that of any point merged before it.
     */
    static double[] of(Features features, int[] bounds) {
        List<Segment> segments = new ArrayList<>();
        for (int i = 0; i + 1 < bounds.length; i++) {
            segments.add(segment(features, bounds[i], bounds[i + 1]));
        }
        double[] usual = usualVariances(segments);
        double[] scores = new double[bounds.length - 2];
        List<Integer> points =
                new ArrayList<>(IntStream.range(0, scores.length).boxed().toList());
        List<Double> gains = new ArrayList<>();
        points.forEach(i -> gains.add(gain(segments.get(i), segments.get(i + 1), usual, features)));
        double reached = 0;
        while (!points.isEmpty()) {
            int weakest = gains.indexOf(Collections.min(gains));
            reached = Math.max(Math.nextUp(reached), Math.sqrt(gains.remove(weakest)));
            scores[points.remove(weakest)] = reached;
            segments.set(weakest, segments.get(weakest).join(segments.remove(weakest + 1)));
            for (int i = Math.max(0, weakest - 1); i <= weakest && i < gains.size(); i++) {
                gains.set(i, gain(segments.get(i), segments.get(i + 1), usual, features));
            }
        }
        return scores;
    }

    private static double gain(Segment before, Segment after, double[] usual, Features features) {
        // In prices, the swing that all share is the market, which is what the user looks for.
        double plain = features.spectra.whitened.recording().domain().holdsPrices() ? 1 : PLAIN_WEIGHT;
        Segment both = before.join(after);
        double gain = 0;
        for (int f = 0; f < usual.length; f++) {
            gain += (f < features.quietStart() ? plain : 1)
                    * Math.max(0, both.cost(f, usual[f]) - before.cost(f, usual[f]) - after.cost(f, usual[f]) - CHANCE);
        }
        return gain;
    }

    private static double[] usualVariances(List<Segment> segments) {
        double[] usual = new double[segments.get(0).sums.length];
        Arrays.setAll(usual, f -> {
            double scatter = 0;
            double rows = 0;
            for (Segment each : segments) {
                scatter += each.squares[f] - each.sums[f] * each.sums[f] / Math.max(1, each.counts[f]);
                rows += each.counts[f];
            }
            return Math.max(1e-3, scatter / Math.max(1, rows));
        });
        return usual;
    }

    private static Segment segment(Features features, int from, int to) {
        int width = features.width();
        Segment segment = new Segment(new double[width], new double[width], new double[width]);
        for (int row = from; row < to; row++) {

            for (int f = 0; f < width; f++) {
                double score = features.scores[row][f];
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
