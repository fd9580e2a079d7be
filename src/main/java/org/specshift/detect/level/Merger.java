package org.specshift.detect.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Settings;
import org.specshift.detect.Statistic;
import org.specshift.signal.Vectors;

/** Makes one result of the spectral points and those of level and trend. */
final class Merger {
    private Merger() {}

    /** Takes the points of level and trend surest first, whether or not they pass. */
    static Detection merged(Detection spectral, List<LevelPoints.Found> candidates) {
        Settings settings = spectral.settings();
        double alpha = settings.alpha();
        // Within a block of a break, the spectrum is measured across it.
        int reach = Math.max(
                spectral.components() == null ? 0 : spectral.resolution(),
                Objects.requireNonNullElse(settings.minSegment(), 1));
        List<ChangePoint> passing = candidates.stream()
                .map(LevelPoints.Found::point)
                .filter(point -> level(point) <= alpha)
                .toList();
        Map<Boolean, List<ChangePoint>> byEcho =
                spectral.points().stream().collect(Collectors.partitioningBy(point -> isNear(point, passing, reach)));
        List<ChangePoint> others = byEcho.getOrDefault(false, List.of());
        List<ChangePoint> weak = candidates.stream()
                .map(LevelPoints.Found::point)
                .filter(point -> level(point) > alpha && !isNear(point, others, reach))
                .toList();
        Integer strongest = settings.strongest();
        List<ChangePoint> points = Stream.of(passing, others, strongest == null ? List.<ChangePoint>of() : weak)
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Merger::level))
                .limit(Objects.requireNonNullElse(strongest, Integer.MAX_VALUE))
                .toList();

        Detection.Search search = Objects.requireNonNull(spectral.search());
        List<Double> levels = Arrays.stream(search.levels()).boxed().collect(Collectors.toCollection(ArrayList::new));
        byEcho.getOrDefault(true, List.of()).forEach(echo -> levels.remove(Double.valueOf(level(echo))));
        Stream.concat(passing.stream(), weak.stream()).forEach(point -> levels.add(level(point)));
        return new Detection(
                settings,
                ChangePoint.ranked(points),
                statistic(spectral, candidates, points),
                spectral.components(),
                new Detection.Search(
                        search.bands(),
                        search.components(),
                        levels.stream()
                                .mapToDouble(Double::doubleValue)
                                .sorted()
                                .toArray()),
                spectral.warnings());
    }

    private static boolean isNear(ChangePoint point, List<ChangePoint> others, int reach) {
        ChangePoint.Detail detail = Objects.requireNonNull(point.detail());
        return others.stream()
                .anyMatch(other -> Math.abs(other.sample() - point.sample()) < reach
                        || (other.sample() >= detail.low() && other.sample() <= detail.high()));
    }

    /** The curves of the points that are kept; with none, that of the nearest miss. */
    private static Statistic statistic(
            Detection spectral, List<LevelPoints.Found> candidates, List<ChangePoint> points) {
        Set<Long> kept = points.stream().map(ChangePoint::sample).collect(Collectors.toSet());
        Statistic statistic = spectral.statistic();
        List<Statistic.Curve> curves = new ArrayList<>();
        statistic.curves().stream()
                .filter(curve -> curve.point() == null || kept.contains(curve.point()))
                .forEach(curves::add);
        for (LevelPoints.Found found : candidates) {
            boolean shown = points.contains(found.point());
            if (shown || (curves.isEmpty() && points.isEmpty())) {
                // Scaled so that it reaches the common threshold just when the point passes.
                double needed = found.needed(spectral.settings().alpha());
                double[] values = found.curve().values().clone();
                Vectors.scale(
                        values,
                        statistic.threshold()
                                * Math.sqrt(Math.max(0, found.origin().evidence()) / needed));
                curves.add(new Statistic.Curve(
                        found.curve().first(),
                        found.curve().step(),
                        values,
                        shown ? found.curve().point() : null));
            }
        }

        return new Statistic(statistic.name(), curves, statistic.threshold());
    }

    private static double level(ChangePoint point) {
        return Objects.requireNonNull(point.detail()).level();
    }
}
