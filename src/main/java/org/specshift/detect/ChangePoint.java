package org.specshift.detect;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A place where the recording's behaviour changed.
 *
 * @param sample the first sample of the new segment in the analysed recording; see {@code Recording.inputRow}
 * @param score the method's measure of its strength
 * @param rank 1 for the strongest
 * @param detail null for methods that give only a place
 */
public record ChangePoint(
        long sample, double score, int rank, @Nullable Detail detail, Prominence prominence) {

    /**
     * A point's part in the account of the recording.
     *
     * @param keptAt the smallest false-alarm level that keeps it. A main point stays as long as any of lower rank does
     */
    public record Prominence(boolean main, @Nullable Artefact artefact, double keptAt) {}

    /** For a method that does not tell main points from minor ones. */
    public ChangePoint(long sample, double score, int rank, @Nullable Detail detail) {
        this(sample, score, rank, detail, new Prominence(true, null, detail == null ? 0 : detail.level));
    }

    /**
     * How sure a point is, and what happened there.
     *
     * @param low the first sample of the 95% interval
     * @param high its last sample
     * @param level the smallest false-alarm level that its own evidence passes
     */
    public record Detail(long low, long high, double level, Change change) {}

    public ChangePoint with(Prominence other) {
        return new ChangePoint(sample, score, rank, detail, other);
    }

    /** A point that {@link #ranked} has yet to rank. */
    public static ChangePoint at(long sample, double score) {
        return new ChangePoint(sample, score, 0, null);
    }

    /** The points in time order, ranked by score; of equal scores the earlier ranks first. */
    public static List<ChangePoint> ranked(List<ChangePoint> points) {
        List<ChangePoint> byScore = points.stream()
                .sorted(Comparator.comparingDouble(ChangePoint::score)
                        .reversed()
                        .thenComparingLong(ChangePoint::sample))
                .toList();
        return IntStream.range(0, byScore.size())
                .mapToObj(index -> {
                    ChangePoint point = byScore.get(index);
                    return new ChangePoint(point.sample, point.score, index + 1, point.detail, point.prominence);
                })
                .sorted(Comparator.comparingLong(ChangePoint::sample))
                .toList();
    }
}
