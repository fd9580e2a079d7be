package org.specshift.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.specshift.detect.Detection;
import org.specshift.recording.Annotated;
import org.specshift.recording.Annotation;

/** A finished analysis, which the window, the commands, the Java API and every export all read. Immutable. */
public final class Analysis {
    private final Recipe recipe;
    private final Annotated recording;
    private final Detection detection;
    private final Review review;
    private final List<Finding> findings;

    Analysis(Recipe recipe, Annotated recording, Detection detection, Review review) {
        this.recipe = recipe;
        this.recording = recording;
        this.detection = detection;
        this.review = review;
        findings = review.over(detection, recording);
    }

    /** With the settings as they were asked for. */
    public Recipe recipe() {
        return recipe;
    }

    /** With any events from a separate file. */
    public Annotated recording() {
        return recording;
    }

    /** What the method gave, before any review: its statistic, its components and the settings that it used. */
    public Detection detection() {
        return detection;
    }

    public Review review() {
        return review;
    }

    /** In time order, with the review laid over them. */
    public List<Finding> findings() {
        return findings;
    }

    /** The findings that no reviewer rejected. */
    public List<Finding> standing() {
        return findings.stream().filter(finding -> !finding.isRejected()).toList();
    }

    /** The stretches between the findings that stand. Measuring them reads the recording. */
    public List<Segment> segments() {
        return Segment.between(
                standing().stream().map(finding -> finding.position().sample()).toList(), recording);
    }

    /** All that the user should know about how the file was read and searched. */
    public List<String> warnings() {
        return Stream.of(recording.warnings(), detection.warnings(), Detectors.ignored(recipe.settings()))
                .flatMap(List::stream)
                .toList();
    }

    public Analysis with(Review other) {
        return new Analysis(recipe, recording, detection, other);
    }

    public Analysis withEvents(List<Annotation> events) {
        return new Analysis(recipe, new Annotated(recording.base(), events), detection, review);
    }
}
