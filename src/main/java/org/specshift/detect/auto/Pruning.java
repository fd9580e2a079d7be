package org.specshift.detect.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.specshift.task.Progress;

/**
 * Removes candidate points one at a time, weakest first, and lets the neighbours of each move to their best places.
 * Every threshold's result is a stage of this one sequence.
 */
final class Pruning {
    /** The point at an index went, having needed this threshold, and those either side of it moved to these rows. */
    private record Step(int index, double evidence, int before, int after) {}

    private final Splitter splitter;
    private final List<Integer> start;
    private final List<Step> steps = new ArrayList<>();

    /** Takes bounds: row 0, the candidates, and the number of rows. Stops at the first point with enough evidence. */
    Pruning(Splitter splitter, int[] candidates, double enough, Progress progress) {
        this.splitter = splitter;
        List<Integer> bounds = new ArrayList<>(Arrays.stream(candidates).boxed().toList());
        List<Double> evidence = new ArrayList<>(Collections.nCopies(bounds.size(), Double.POSITIVE_INFINITY));
        IntStream.range(0, bounds.size()).forEach(index -> move(bounds, index));
        IntStream.range(0, bounds.size()).forEach(index -> weigh(bounds, evidence, index));
        start = List.copyOf(bounds);
        double reached = Double.NEGATIVE_INFINITY;
        while (bounds.size() > 2) {
            progress.checkCancelled();
            int weakest = evidence.indexOf(Collections.min(evidence));
            reached = Math.max(reached, evidence.remove(weakest));
            if (reached >= enough) {
                break;
            }
            bounds.remove(weakest);
            move(bounds, weakest - 1);
            move(bounds, weakest);
            IntStream.rangeClosed(weakest - 2, weakest + 1).forEach(index -> weigh(bounds, evidence, index));
            steps.add(new Step(weakest, reached, bounds.get(weakest - 1), bounds.get(weakest)));
        }
    }

    /** For each removed point, the greatest threshold that keeps it, ascending. */
    double[] thresholds() {
        return steps.stream().mapToDouble(Step::evidence).toArray();
    }

    /** The bounds that are left after so many removals, and the greatest threshold that keeps each. */
    Stage after(int removals) {
        List<Integer> bounds = new ArrayList<>(start);
        for (Step step : steps.subList(0, removals)) {
            bounds.remove(step.index);
            bounds.set(step.index - 1, step.before);
            bounds.set(step.index, step.after);
        }
        double[] thresholds = new double[bounds.size()];
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, bounds.size()).boxed().toList());
        steps.subList(removals, steps.size()).forEach(step -> thresholds[left.remove(step.index)] = step.evidence);
        return new Stage(bounds.stream().mapToInt(Integer::intValue).toArray(), thresholds);
    }

    record Stage(int[] bounds, double[] thresholds) {}

    private void move(List<Integer> bounds, int index) {
        if (index > 0 && index < bounds.size() - 1) {
            Splitter.Split best = splitter.best(bounds.get(index - 1), bounds.get(index + 1));
            bounds.set(index, splitter.better(best, bounds.get(index)).at());
        }
    }

    private void weigh(List<Integer> bounds, List<Double> evidence, int index) {
        if (index > 0 && index < bounds.size() - 1) {
            evidence.set(index, splitter.scales().at(bounds.get(index - 1), bounds.get(index), bounds.get(index + 1)));
        }
    }
}
