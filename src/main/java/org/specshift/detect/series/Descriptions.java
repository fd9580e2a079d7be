package org.specshift.detect.series;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.specshift.detect.Change;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.describe.ChangeDescriber;
import org.specshift.detect.describe.PlaceDescriber;
import org.specshift.recording.Recording;
import org.specshift.recording.Stretch;

/** Describes points anew, by what a reader sees at them. */
final class Descriptions {
    private Descriptions() {}

    /** A change of power may lie at a change of level or trend, or have had a trend measured with it. */
    static List<ChangePoint> byCourse(Recording recording, List<ChangePoint> points) {
        return anew(
                points,
                recording.samples(),
                (change, before, after) -> change.kind() != Change.Kind.POWER
                        ? change
                        : PlaceDescriber.revised(recording, before, after, change));
    }

    /** Each point as the difference between the segments that these points alone make. */
    static List<ChangePoint> amongThemselves(Recording recording, List<ChangePoint> points) {
        return anew(
                points,
                recording.samples(),
                (change, before, after) -> ChangeDescriber.between(recording, before, after, null));
    }

    private interface Describer {
        Change of(Change old, Stretch before, Stretch after);
    }

    /** Takes points in time order. */
    private static List<ChangePoint> anew(List<ChangePoint> points, long samples, Describer describer) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> {
                    ChangePoint point = points.get(i);
                    ChangePoint.Detail detail = Objects.requireNonNull(point.detail());
                    Change change = describer.of(
                            detail.change(),
                            new Stretch(i == 0 ? 0 : points.get(i - 1).sample(), point.sample()),
                            new Stretch(
                                    point.sample(),
                                    i == points.size() - 1
                                            ? samples
                                            : points.get(i + 1).sample()));
                    return new ChangePoint(
                            point.sample(),
                            point.score(),
                            point.rank(),
                            new ChangePoint.Detail(detail.low(), detail.high(), detail.level(), change));
                })
                .toList();
    }
}
