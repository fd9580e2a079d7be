package org.specshift.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Components;
import org.specshift.detect.Detection;
import org.specshift.recording.Recording;

/** A reviewer's marks, which are laid over any detection. */
public record Review(List<Mark> marks) {
    public static final Review NONE = new Review(List.of());

    /** Without blocks, how far a point may move between detections and stay the same point. */
    private static final int USUAL_REACH = 100;

    /** Either may be null, to add or to remove a mark. */
    public Review replacing(@Nullable Mark old, @Nullable Mark fresh) {
        return new Review(Stream.concat(marks.stream().filter(mark -> !mark.equals(old)), Stream.ofNullable(fresh))
                .toList());
    }

    /** Each mark takes over the point that it was made on, if that is found again; otherwise it stands by itself. */
    List<Finding> over(Detection detection, Recording recording) {
        Components components = detection.components();
        long reach = components == null ? USUAL_REACH : 2L * components.block();
        List<ChangePoint> unmarked = new ArrayList<>(detection.points());
        Findings translator = new Findings(recording);
        List<Finding> findings = new ArrayList<>();
        for (Mark mark : marks) {
            long origin = Objects.requireNonNullElse(mark.found(), mark.row());
            ChangePoint match = unmarked.stream()
                    .filter(point ->
                            mark.found() != null && Math.abs(recording.inputRow(point.sample()) - origin) <= reach)
                    .min(Comparator.comparingLong(point -> Math.abs(recording.inputRow(point.sample()) - origin)))
                    .orElse(null);
            unmarked.remove(match);
            long sample = recording.sampleOfRow(mark.row());
            boolean shown = sample > 0
                    && sample < recording.samples()
                    && (match != null || mark.status() != Mark.Status.REJECTED);
            if (shown) {
                findings.add(translator.point(Objects.requireNonNullElse(match, ChangePoint.at(sample, 0)), mark));
            }
        }
        unmarked.forEach(point -> findings.add(translator.point(point, null)));
        findings.sort(Comparator.comparingLong(finding -> finding.position().sample()));
        return List.copyOf(findings);
    }
}
