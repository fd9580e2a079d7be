package org.specshift.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Components;
import org.specshift.detect.Detection;
import org.specshift.recording.Recording;

/** Withholds points at the edges of filled stretches, for the methods that cannot leave such stretches out. */
final class FilledEdges {
    private static final int REACH_WITHOUT_BLOCKS = 100;

    private FilledEdges() {}

    static Detection withheld(Detection detection, Recording recording) {
        Components components = detection.components();
        int reach = components == null ? REACH_WITHOUT_BLOCKS : components.block();
        List<ChangePoint> kept = detection.points().stream()
                .filter(point -> recording.filled().stream()
                        .flatMap(stretch -> Stream.of(stretch.from(), stretch.to()))
                        .noneMatch(edge ->
                                edge > 0 && edge < recording.samples() && Math.abs(point.sample() - edge) <= reach))
                .toList();
        if (kept.size() == detection.points().size()) {
            return detection;
        }
        List<String> warnings = new ArrayList<>(detection.warnings());
        warnings.add("Points at the edges of filled stretches are withheld: "
                + (detection.points().size() - kept.size())
                + ". The method auto can tell whether something changed there.");
        return new Detection(
                detection.settings(), ChangePoint.ranked(kept), detection.statistic(), components, warnings);
    }
}
