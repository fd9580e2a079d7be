package org.specshift.detect.auto.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.specshift.detect.BackwardElimination;
import org.specshift.task.Progress;

/**
 * Removes candidate points one at a time, weakest first, and lets the neighbours of each move to their best places.
 * Every threshold's result is a stage of this one sequence.
 */
public final class Pruning {
    /** The point at an index went, having needed this threshold, and those either side of it moved to these frames. */
    private record Step(int index, double evidence, int before, int after) {}

    private final Splitter splitter;
    private final List<Integer> start;
    private final List<Step> steps = new ArrayList<>();

    /**
     * Takes bounds: frame 0, the candidates, and the number of frames. Stops at the first point with enough evidence.
     */
    Pruning(Splitter splitter, int[] candidates, double enough, Progress progress) {
        this.splitter = splitter;
        List<Integer> bounds = new ArrayList<>(Arrays.stream(candidates).boxed().toList());

        IntStream.range(0, bounds.size()).forEach(index -> move(bounds, index));

        start = List.copyOf(bounds);
        // A removal moves both neighbours, which changes the evidence for their neighbours too.
        new BackwardElimination(i -> splitter.scorer().evidence(bounds.get(i), bounds.get(i + 1), bounds.get(i + 2)), 2)
                .run(
                        bounds.size() - 2,
                        evidence -> evidence < enough,
                        (i, evidence) -> remove(bounds, i + 1, evidence),
                        progress);
    }

    /** For each removed point, the greatest threshold that keeps it, ascending. */
    public double[] thresholds() {
        return steps.stream().mapToDouble(Step::evidence).toArray();
    }

    /** The bounds that are left after so many removals, and the greatest threshold that keeps each. */
    public Stage after(int removals) {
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

    public record Stage(int[] bounds, double[] thresholds) {}

    private void move(List<Integer> bounds, int index) {
        if (index > 0 && index < bounds.size() - 1) {
            Splitter.Split best = splitter.best(bounds.get(index - 1), bounds.get(index + 1));
            bounds.set(index, splitter.better(best, bounds.get(index)).at());
        }
    }

    private void remove(List<Integer> bounds, int index, double evidence) {
        bounds.remove(index);
        move(bounds, index - 1);
        move(bounds, index);
        double reached = steps.isEmpty() ? evidence : Math.max(steps.get(steps.size() - 1).evidence, evidence);
        steps.add(new Step(index, reached, bounds.get(index - 1), bounds.get(index)));
    }
}
