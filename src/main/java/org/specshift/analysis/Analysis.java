package org.specshift.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specshift.detect.Detection;
import org.specshift.detect.Episode;
import org.specshift.recording.Annotated;
import org.specshift.recording.Annotation;
import org.specshift.task.Progress;

/**
 * A finished analysis, which the window, the commands, the Java API and every export all read. Immutable.
 *
 * <p>An edit takes effect at once. What it outdates, and only reading the recording can renew, waits for {@link #measured}.
 */
public final class Analysis {
    private final Recipe recipe;
    private final Annotated recording;
    private final Detection detection;
    private final Review review;
    private final List<Finding> points;
    private final List<Finding> episodes;
    private final States states;

    Analysis(Recipe recipe, Annotated recording, Detection detection) {
        this(recipe, recording, detection, Review.NONE, States.UNKNOWN);
    }

    private Analysis(Recipe recipe, Annotated recording, Detection detection, Review review, States states) {
        this.recipe = recipe;
        this.recording = recording;
        this.detection = detection;
        this.review = review;
        points = review.over(detection, recording);
        Findings findings = new Findings(recording);
        episodes = IntStream.range(0, detection.episodes().size())
                .mapToObj(i -> findings.episode(detection.episodes().get(i), i + 1))
                .toList();
        this.states = states.changes().equals(samples(mainPoints())) ? states : States.UNKNOWN;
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
    public List<Finding> points() {
        return points;
    }

    /** In order of rank. */
    public List<Finding> episodes() {
        return episodes;
    }

    /** Episodes and points together: the main ones, then the others, each in time order. */
    public List<Finding> findings() {
        return Stream.concat(episodes.stream(), points.stream())
                .sorted(Comparator.comparing((Finding finding) -> !finding.isMain())
                        .thenComparingLong(finding -> finding.position().sample()))
                .toList();
    }

    /** The points that no reviewer rejected. */
    public List<Finding> standing() {
        return points.stream().filter(point -> !point.isRejected()).toList();
    }

    /** Those of them that are main. */
    public List<Finding> mainPoints() {
        return standing().stream().filter(Finding::isMain).toList();
    }

    public List<Finding> mainEpisodes() {
        return episodes.stream()
                .filter(episode -> episode.isMain() && !episode.isRejected())
                .toList();
    }

    /** The segments between the main points, grouped; empty until {@link #measured}. */
    public States states() {
        return states;
    }

    /** The stretches between all the points that stand. Measuring them reads the recording. */
    public List<Segment> segments() {
        return Segment.between(samples(standing()), recording);
    }

    /** All that the user should know about how the file was read and searched. */
    public List<String> warnings() {
        return Stream.of(recording.warnings(), detection.warnings(), Detectors.ignored(recipe.settings()))
                .flatMap(List::stream)
                .toList();
    }

    public boolean isMeasured() {
        return !states.all().isEmpty();
    }

    /** With all that needs the recording to be read. It belongs off the window's thread. */
    public Analysis measured(Progress progress) {
        return isMeasured()
                ? this
                : new Analysis(
                        recipe,
                        recording,
                        detection,
                        review,
                        States.of(recording, samples(mainPoints()), mainEpisodes(), progress));
    }

    public Analysis with(Review other) {
        return new Analysis(recipe, recording, detection, other, states);
    }

    public Analysis withEvents(List<Annotation> events) {
        return new Analysis(recipe, new Annotated(recording.base(), events), detection, review, states);
    }

    /** Without the minor points and episodes. */
    public Analysis mainOnly() {
        Detection main = detection.withPoints(detection.points().stream()
                .filter(point -> point.prominence().main())
                .toList());
        return new Analysis(
                recipe,
                recording,
                main.withEpisodes(
                        detection.episodes().stream().filter(Episode::isMain).toList()),
                review,
                states);
    }

    private static List<Long> samples(List<Finding> points) {
        return points.stream()
                .map(point -> point.position().sample())
                .distinct()
                .toList();
    }
}
