package org.specshift.detect.auto.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.specshift.detect.auto.score.SplitScorer;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/**
 * Seeded binary segmentation with greedy selection (Kovács, Li, Bühlmann and Munk, 2023): it splits overlapping
 * intervals of every length.
 *
 * @param scorers gives a scorer for each thread
 * @param shortest the fewest frames on either side of a split
 */
record SeededSearch(Supplier<SplitScorer> scorers, int frames, int shortest, Tuning tuning) {
    /**
     * Bounds: 0, the candidates, and the number of frames. Strongest first, an interval gives its best split unless it
     * holds a candidate already.
     */
    int[] candidates(double least, Progress progress) {
        List<int[]> intervals = new ArrayList<>();
        for (int length = frames;
                length >= 2 * shortest;
                length = (int) (length / tuning.get(Constant.INTERVAL_DECAY))) {
            int count = length == frames ? 1 : 2 * frames / length;
            for (long i = 0; i < count; i++) {
                int from = (int) (i * (frames - length) / Math.max(1, count - 1));
                intervals.add(new int[] {from, from + length});
            }
        }
        TreeSet<Integer> bounds = new TreeSet<>(List.of(0, frames));
        Parallel.map(
                        intervals.size(),
                        "Searching",
                        progress,
                        () -> new Splitter(scorers.get(), shortest, tuning),
                        (own, i) -> own.best(intervals.get(i)[0], intervals.get(i)[1]))
                .stream()
                .filter(split -> split.evidence() >= least)
                .sorted(Comparator.comparingDouble(Splitter.Split::evidence).reversed())
                .forEachOrdered(split -> {
                    if (bounds.subSet(split.from(), false, split.to(), false).isEmpty()) {
                        bounds.add(split.at());
                    }
                });
        return bounds.stream().mapToInt(Integer::intValue).toArray();
    }
}
