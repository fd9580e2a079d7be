package org.specshift.detect.level;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.specshift.detect.Change;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Statistic;
import org.specshift.detect.describe.LinePair;

/** Turns the breaks of all series into described points. Breaks that several series share make one point. */
final class LevelPoints {
    /** As many as a point of any other kind names. */
    private static final int MOST_NAMED = 8;

    /** About a value for each pixel. */
    private static final int CURVE_VALUES = 1000;

    /** Breaks that fell are offered up to this many, for looser levels and "the N strongest". */
    private static final int MOST_FALLEN = 20;

    /** A point, with the curve that places it, whose peak is 1. */
    record Found(ChangePoint point, Break origin, int searched, Statistic.Curve curve) {
        /** The evidence that a false-alarm level asks for, with so many series searched. */
        double needed(double alpha) {
            return origin.charge() + Math.log(searched / alpha);
        }

        ChangePoint.Detail detail() {
            return Objects.requireNonNull(point.detail());
        }
    }

    private record Candidate(int channel, Series series, Break found) {}

    /** The surest first. */
    final List<Found> found = new ArrayList<>();

    private final Courses courses;

    LevelPoints(Courses courses, int shortestRows) {
        this.courses = courses;
        TreeMap<Long, List<Found>> shared = new TreeMap<>();
        List<List<Found>> groups = new ArrayList<>();
        List<Found> described = Stream.concat(
                        candidates(BreakSearch.Result::standing),
                        candidates(BreakSearch.Result::fallen).limit(MOST_FALLEN))
                .map(this::describe)
                .toList();
        for (Found next : described) {
            long sample = next.point.sample();
            List<Found> group = Stream.of(shared.floorEntry(sample), shared.higherEntry(sample))
                    .filter(Objects::nonNull)
                    .sorted(Comparator.comparingLong(entry -> Math.abs(entry.getKey() - sample)))
                    .map(Map.Entry::getValue)
                    .filter(each -> coincide(each.get(0), next, Math.max(Series.SHORTEST, shortestRows)))
                    .findFirst()
                    .orElseGet(ArrayList::new);
            if (group.isEmpty()) {
                shared.put(sample, group);
                groups.add(group);
            }
            group.add(next);
        }
        groups.forEach(group -> found.add(joined(group)));
    }

    private Stream<Candidate> candidates(Function<BreakSearch.Result, List<Break>> which) {
        return courses.byChannel.entrySet().stream()
                .flatMap(entry -> which.apply(entry.getValue().breaks()).stream()
                        .map(each ->
                                new Candidate(entry.getKey(), entry.getValue().series(), each)))
                .sorted(Comparator.comparingDouble(candidate -> -candidate.found.sureness()));
    }

    private static boolean coincide(Found surer, Found other, int shortest) {
        boolean sameSeries = surer.detail()
                .change()
                .channels()
                .equals(other.detail().change().channels());
        return Math.abs(surer.point.sample() - other.point.sample()) < shortest
                || (!sameSeries
                        && other.detail().low() - shortest < surer.detail().high()
                        && surer.detail().low() < other.detail().high() + shortest);
    }

    /** The surest break stands for its group, and names each series whose own evidence outweighs its charge. */
    private static Found joined(List<Found> group) {
        Found lead = group.get(0);
        ChangePoint.Detail detail = lead.detail();
        List<String> names = group.stream()
                .filter(each -> each.equals(lead) || each.origin.sureness() > 0)
                .flatMap(each -> each.detail().change().channels().stream())
                .distinct()
                .limit(MOST_NAMED)
                .toList();
        return new Found(
                new ChangePoint(
                        lead.point.sample(),
                        lead.point.score(),
                        0,
                        new ChangePoint.Detail(
                                detail.low(),
                                detail.high(),
                                detail.level(),
                                detail.change().in(names))),
                lead.origin,
                lead.searched,
                lead.curve);
    }

    private Found describe(Candidate candidate) {
        Series series = candidate.series;
        Break found = candidate.found;
        Placement placement = found.shape() == Shape.TURN
                ? Outline.placement(series, found, courses.shortest)
                : Placement.near(found.at(), series, found.from(), found.to(), courses.shortest);
        IntSummaryStatistics interval = placement.interval(found.at());
        long sample = series.rows[found.at()];
        int searched = courses.recording.channels().size();
        double level = Math.min(1, searched * Math.exp(-found.sureness()));
        ChangePoint.Detail detail = new ChangePoint.Detail(
                series.rows[interval.getMin() - 1] + 1L, series.rows[interval.getMax()], level, change(candidate));
        return new Found(
                new ChangePoint(sample, Math.sqrt(2 * Math.max(0, found.evidence())), 0, detail),
                found,
                searched,
                curve(series, placement, sample));
    }

    private static Statistic.Curve curve(Series series, Placement placement, long sample) {
        double[] gains = placement.gains();
        int first = series.rows[placement.first()];
        int span = series.rows[placement.first() + gains.length - 1] - first;
        int step = span / CURVE_VALUES + 1;
        double[] values = new double[span / step + 1];
        for (int i = 0; i < gains.length; i++) {
            int index = (series.rows[placement.first() + i] - first) / step;
            values[index] = Math.max(values[index], Math.sqrt(gains[i]));
        }
        return new Statistic.Curve(first, step, values, sample);
    }

    private Change change(Candidate candidate) {
        Series series = candidate.series;
        Break found = candidate.found;
        LinePair.Reading reading = switch (found.shape()) {
            case STEP -> LinePair.Reading.MEANS;
            case STEP_ON_SLOPE -> LinePair.Reading.GAP;
            case BEND -> LinePair.Reading.SLOPES;
            case STEP_AND_BEND, TURN -> LinePair.Reading.LARGER;
        };
        return new LinePair(
                        series.line(found.from(), found.at()),
                        found.at() - found.from(),
                        series.line(found.at(), found.to()),
                        found.to() - found.at(),
                        series.rows[found.at()] - 0.5)
                .change(courses.recording, candidate.channel, reading, series.spread, series.rounding);
    }
}
