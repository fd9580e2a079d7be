package org.specshift.simulate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** How a method did over many runs. A score that does not apply is NaN. */
public record Scores(List<Run> runs, int tolerance) {
    /** The true points of one run, and those found, strongest first, in a recording of so many samples. */
    public record Run(List<Integer> truth, List<Long> found, List<Interval> intervals, long samples) {
        /** The errors of one-to-one matches within the tolerance, nearest pairs first. */
        List<Long> matches(int tolerance) {
            List<long[]> pairs = new ArrayList<>();
            truth.forEach(real -> found.forEach(point -> pairs.add(new long[] {Math.abs(point - real), real, point})));
            pairs.sort(Comparator.comparingLong(pair -> pair[0]));
            List<long[]> taken = new ArrayList<>();
            for (long[] pair : pairs) {
                if (pair[0] <= tolerance
                        && taken.stream().noneMatch(other -> other[1] == pair[1] || other[2] == pair[2])) {
                    taken.add(pair);
                }
            }
            return taken.stream().map(pair -> pair[0]).toList();
        }
    }

    /** A point's 95% interval. */
    public record Interval(long point, long low, long high) {}

    /** The share of true points, in runs with intervals, that lie in the interval of the nearest point found. */
    public double coverage() {
        return runs.stream()
                .flatMap(run -> run.truth.stream()
                        .flatMap(real -> run.intervals.stream()
                                .min(Comparator.comparingLong(interval -> Math.abs(interval.point - real)))
                                .map(nearest -> nearest.low <= real && real <= nearest.high)
                                .stream()))
                .mapToInt(covered -> covered ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }

    public double intervalWidth() {
        return runs.stream()
                .flatMap(run -> run.intervals.stream())
                .mapToLong(interval -> interval.high - interval.low + 1)
                .average()
                .orElse(Double.NaN);
    }

    /** The share of runs with any point. Where nothing changes, this is the false-alarm rate. */
    public double anyPoint() {
        return mean(run -> run.found.isEmpty() ? 0 : 1);
    }

    public double pointsPerRun() {
        return mean(run -> run.found.size());
    }

    /** The share of runs with a point that matches no true one. */
    public double falseAlarms() {
        return mean(run -> run.found.size() > run.matches(tolerance).size() ? 1 : 0);
    }

    public double recall() {
        return mean(run -> run.matches(tolerance).size() / (double) run.truth.size());
    }

    public double f1() {
        return mean(run -> run.truth.isEmpty()
                ? Double.NaN
                : 2.0 * run.matches(tolerance).size() / (run.truth.size() + run.found.size()));
    }

    /** The mean distance from the strongest point to the nearest true one, over runs that have both. */
    public double strongestError() {
        return runs.stream()
                .filter(run -> !run.found.isEmpty())
                .flatMapToLong(
                        run -> run.truth.stream().mapToLong(real -> Math.abs(run.found.get(0) - real)).min().stream())
                .average()
                .orElse(Double.NaN);
    }

    public double matchedError() {
        return runs.stream()
                .flatMap(run -> run.matches(tolerance).stream())
                .mapToLong(Long::longValue)
                .average()
                .orElse(Double.NaN);
    }

    private double mean(ToDoubleFunction<Run> score) {
        return runs.stream().mapToDouble(score).average().orElse(Double.NaN);
    }
}
