package org.specshift.detect.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/** Searches stretches of rows for their best split, leaving at least {@code shortest} rows on either side. One instance serves one thread. */
record Splitter(Evidence evidence, int shortest, Evidence.Scales scales) {
    private static final int GRID = 12;
    private static final double SHRINK = 1.6;

    record Split(int from, int at, int to, double evidence) {}

    Splitter(Evidence evidence, int shortest) {
        this(evidence, shortest, evidence.new Scales());
    }

    /** Searches a coarse grid, then finer ones around its best place, so that the cost grows only as a logarithm. */
    Split best(int from, int to) {
        int low = from + shortest;
        int high = to - shortest;
        Split best = new Split(from, low, to, Double.NEGATIVE_INFINITY);
        int step;
        do {
            step = (high - low) / GRID + 1;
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
        double found = scales.at(split.from, at, split.to);
        return found > split.evidence ? new Split(split.from, at, split.to, found) : split;
    }

    /** The best splits of overlapping stretches of every length (seeded intervals), strongest first, without rivals. */
    int[] candidates(double least, Progress progress) {
        int rows = evidence.rows();
        List<int[]> stretches = new ArrayList<>();
        for (int length = rows; length >= 2 * shortest; length = (int) (length / SHRINK)) {
            int count = length == rows ? 1 : 2 * rows / length;
            for (long i = 0; i < count; i++) {
                int from = (int) (i * (rows - length) / Math.max(1, count - 1));
                stretches.add(new int[] {from, from + length});
            }
        }
        TreeSet<Integer> bounds = new TreeSet<>(List.of(0, rows));
        Parallel.map(
                        stretches.size(),
                        "Searching",
                        progress,
                        () -> new Splitter(evidence, shortest),
                        (own, i) -> own.best(stretches.get(i)[0], stretches.get(i)[1]))
                .stream()
                .filter(split -> split.evidence >= least)
                .sorted(Comparator.comparingDouble(Split::evidence).reversed())
                .forEachOrdered(split -> {
                    if (bounds.subSet(split.from, false, split.to, false).isEmpty()) {
                        bounds.add(split.at);
                    }
                });
        return bounds.stream().mapToInt(Integer::intValue).toArray();
    }
}
