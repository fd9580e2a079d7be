package org.specshift.detect.story;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Settings;

/**
 * One order for all points: the main ones by importance, then the rest by sureness. The threshold, the number of main
 * points and "the N strongest" each cut this order somewhere, so they cannot disagree with it.
 */
final class Ranking {

    /** A minor point that is so many standard deviations sure gets half of a main score. It sets only the scale. */
    private static final double HALFWAY = 10;

    private final List<ChangePoint> byRank = new ArrayList<>();

    Ranking(List<Narrator.Weighed> points) {
        List<Narrator.Weighed> order = points.stream()
                .sorted(Comparator.comparingDouble(Ranking::score)
                        .thenComparingDouble(Narrator.Weighed::importance)
                        .reversed()
                        .thenComparingLong(each -> each.point().sample()))
                .toList();
        double keptAt = 1;
        for (int rank = order.size(); rank > 0; rank--) {
            Narrator.Weighed each = order.get(rank - 1);
            keptAt = Math.min(keptAt, level(each));
            byRank.add(new ChangePoint(
                    each.point().sample(),
                    score(each),
                    rank,
                    each.point().detail(),
                    new ChangePoint.Prominence(isMain(each), each.artefact(), keptAt)));
        }
        Collections.reverse(byRank);
    }

    /** For each rank, the smallest false-alarm level that keeps it, ascending. */
    double[] levels() {
        return byRank.stream().mapToDouble(point -> point.prominence().keptAt()).toArray();
    }

    int passing(double alpha) {
        return (int) Arrays.stream(levels()).filter(level -> level <= alpha).count();
    }

    /** So many of the first ranks, in time order. With a number of main points, those are the first that are no artefact. */
    List<ChangePoint> first(int count, @Nullable Integer mainPoints) {
        List<ChangePoint> kept = new ArrayList<>();
        int mains = 0;
        for (ChangePoint point : byRank.subList(0, Math.min(count, byRank.size()))) {
            ChangePoint.Prominence usual = point.prominence();
            boolean main = mainPoints == null ? usual.main() : usual.artefact() == null && mains++ < mainPoints;
            kept.add(point.with(new ChangePoint.Prominence(main, usual.artefact(), usual.keptAt())));
        }
        return kept.stream()
                .sorted(Comparator.comparingLong(ChangePoint::sample))
                .toList();
    }

    private static boolean isMain(Narrator.Weighed point) {
        return point.importance() >= 1
                && point.artefact() == null
                && level(point) <= Settings.defaults().alpha();
    }

    private static double level(Narrator.Weighed point) {
        return Objects.requireNonNull(point.point().detail()).level();
    }

    private static double score(Narrator.Weighed point) {
        double deviations = Math.sqrt(-2 * Math.log(Math.max(Double.MIN_NORMAL, level(point))));
        return Detection.MAIN_SCORE * (isMain(point) ? point.importance() : deviations / (deviations + HALFWAY));
    }
}
