package org.specshift.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.recording.Recording;

/** Withholds points at the edges of filled stretches, for the methods that cannot leave such stretches out. */
final class FilledEdges {

    private FilledEdges() {}

    static Detection withheld(Detection detection, Recording recording) {
        int reach = detection.resolution();
        List<ChangePoint> kept = detection.points().stream()
                .filter(point -> recording.filled().stream()
                        .flatMap(stretch -> Stream.of(stretch.from(), stretch.to()))
                        .noneMatch(edge ->
                                edge > 0 && edge < recording.samples() && Math.abs(point.sample() - edge) <= reach))
                .toList();
        if (kept.size() == detection.points().size()) {
            return detection;
        }
        return detection
                .withPoints(ChangePoint.ranked(kept))
                .withWarning("Points at the edges of filled stretches are withheld: "
                        + (detection.points().size() - kept.size())
                        + ". The method auto can tell whether something changed there.");
    }
}
