package org.specshift.signal;

import java.util.stream.IntStream;

/** The cheapest division of a run of values into parts, by optimal partitioning (Jackson et al. 2005). */
public final class Partition {
    /** What the part between two indices costs. */
    public interface Cost {
        double of(int from, int to);
    }

    private Partition() {}

    /**
     * Chooses among candidates, and then moves each bound to the best index between its neighbours.
     *
     * @param candidates in order, from 0 to the number of values
     * @param charge for each part
     * @return the bounds, with the two ends
     */
    public static int[] cheapest(int[] candidates, int shortest, double charge, Cost cost) {
        double[] least = new double[candidates.length];
        int[] previous = new int[candidates.length];
        for (int end = 1; end < candidates.length; end++) {
            least[end] = Double.POSITIVE_INFINITY;
            for (int start = 0; candidates[end] - candidates[start] >= shortest; start++) {
                double total = least[start] + cost.of(candidates[start], candidates[end]) + charge;
                if (total < least[end]) {
                    least[end] = total;
                    previous[end] = start;
                }
            }
        }
        int[] bounds = IntStream.concat(
                        IntStream.of(0),
                        IntStream.iterate(candidates.length - 1, end -> end > 0, end -> previous[end])
                                .map(end -> candidates[end]))
                .sorted()
                .toArray();
        for (int i = 1; i < bounds.length - 1; i++) {
            int from = bounds[i - 1];
            int to = bounds[i + 1];
            double[] gains = IntStream.rangeClosed(from + shortest, to - shortest)
                    .mapToDouble(at -> -cost.of(from, at) - cost.of(at, to))
                    .toArray();
            bounds[i] = from + shortest + Vectors.indexOfGreatest(gains, 0, gains.length);
        }
        return bounds;
    }
}
