package org.specshift.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Change;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Episode;
import org.specshift.detect.FrequencyScale;
import org.specshift.domain.Quantity;
import org.specshift.recording.Annotation;
import org.specshift.recording.NearestEvent;
import org.specshift.recording.Position;
import org.specshift.recording.Recording;

/** What a detector found, in the user's terms, with a review laid over it. */
final class Findings {
    /** A point and its neighbours, as samples. */
    record Sides(long from, long at, long to) {}

    /** In time order. */
    final List<Finding> points;

    /** In order of rank. */
    final List<Finding> episodes;

    /** How many marks lie outside the recording's range. */
    final int outside;

    /** The points that are not where the method measured them. */
    final List<Sides> displaced = new ArrayList<>();

    private final Recording recording;
    private final List<Annotation> events;
    private final int resolution;

    /** By id, each detected finding as it was before any edit. */
    private final Map<String, Mark.Origin> origins = new HashMap<>();

    /** Takes what has been measured so far at displaced points. */
    Findings(Recording recording, Detection detection, Review review, Map<Sides, Change> remeasured) {
        this.recording = recording;
        events = recording.annotations();
        resolution = detection.resolution();
        List<Finding> found = Stream.concat(
                        detection.points().stream().map(this::point),
                        IntStream.range(0, detection.episodes().size())
                                .mapToObj(i -> episode(detection.episodes().get(i), i + 1)))
                .toList();
        List<Mark.Origin> asFound = found.stream().map(this::origin).toList();
        Map<Integer, Mark> matched = review.matching(asFound);
        List<Finding> all = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            Mark mark = matched.get(i);
            Finding finding = found.get(i);
            if (mark == null || !isInside(mark)) {
                all.add(new Finding(
                        review.unusedId(finding.id()),
                        finding.position(),
                        finding.standing(),
                        finding.detail(),
                        finding.extent(),
                        null,
                        finding.event()));
            } else {
                all.add(marked(finding, mark));
            }
            origins.put(all.get(i).id(), asFound.get(i));
        }
        review.marks().stream()
                .filter(mark -> isInside(mark) && !matched.containsValue(mark))
                .map(this::alone)
                .forEach(all::add);
        outside = (int) review.marks().stream().filter(mark -> !isInside(mark)).count();
        Map<Long, Long> moves = new HashMap<>();
        matched.forEach((index, mark) -> {
            if (mark.isMoved() && isInside(mark)) {
                moves.put(found.get(index).position().sample(), sample(mark.place()));
            }
        });
        episodes = all.stream()
                .filter(finding -> finding.extent() != null)
                .map(episode -> following(episode, moves))
                .toList();
        List<Finding> placed = all.stream()
                .filter(finding -> finding.extent() == null)
                .sorted(Comparator.comparingLong(finding -> finding.position().sample()))
                .toList();
        points = placed.stream()
                .map(point -> point.mark() != null
                                && (point.rank() == 0 || point.mark().isMoved())
                        ? remeasured(point, placed, remeasured)
                        : point)
                .toList();
    }

    /** How a finding is known again in another detection: it lies within half a block, and is of the same kind. */
    Mark.Origin origin(Finding finding) {
        Finding.Detail detail = finding.detail();
        Finding.Extent extent = finding.extent();
        Mark.Origin known = origins.get(finding.id());
        if (known != null) {
            return known;
        }
        double rate = recording.time().rate();
        return new Mark.Origin(
                recording.onsetOf(finding.position().sample()),
                resolution / 2.0 / (rate > 0 ? rate : 1),
                detail == null
                        ? ""
                        : (detail.change().kind().id() + " "
                                        + Objects.toString(detail.change().direction(), ""))
                                .strip(),
                extent == null ? null : recording.onsetOf(extent.last().sample()),
                extent == null ? null : extent.activity());
    }

    private Finding point(ChangePoint point) {
        Position position = Position.of(recording, point.sample());
        ChangePoint.Prominence prominence = point.prominence();
        ChangePoint.Detail detail = point.detail();
        return new Finding(
                "point-" + position.row(),
                position,
                new Finding.Standing(point.rank(), point.score(), prominence.main(), prominence.artefact()),
                detail == null
                        ? null
                        : detail(
                                detail.change(),
                                new Finding.Sureness(
                                        Position.of(recording, detail.low()),
                                        Position.of(recording, detail.high()),
                                        detail.level(),
                                        prominence.keptAt())),
                null,
                null,
                nearestEvent(position));
    }

    private Finding episode(Episode episode, int rank) {
        Position start = Position.of(recording, episode.samples().from());
        Finding.Extent extent = extent(episode.samples().to() - 1, episode.activity());
        return new Finding(
                "episode-" + start.row() + "-" + extent.endRow(),
                start,
                new Finding.Standing(
                        rank, Detection.MAIN_SCORE * episode.importance(), episode.isMain(), episode.artefact()),
                null,
                extent,
                null,
                nearestEvent(start));
    }

    /** The method's statistics stay behind when a point is moved. */
    private Finding marked(Finding found, Mark mark) {
        Position position = found.extent() == null ? Position.of(recording, sample(mark.place())) : found.position();
        return mark.isMoved()
                ? new Finding(
                        mark.id(),
                        position,
                        new Finding.Standing(found.rank(), 0, true, null),
                        null,
                        null,
                        mark,
                        nearestEvent(position))
                : new Finding(
                        mark.id(),
                        position,
                        found.standing(),
                        found.detail(),
                        found.extent(),
                        mark,
                        nearestEvent(position));
    }

    /** An episode's edge goes with the point that stood at it, unless that would turn the episode inside out. */
    private Finding following(Finding episode, Map<Long, Long> moves) {
        Finding.Extent extent = Objects.requireNonNull(episode.extent());
        long from = moves.getOrDefault(
                episode.position().sample(), episode.position().sample());
        long to = moves.getOrDefault(extent.last().sample() + 1, extent.last().sample() + 1);
        Position start = Position.of(recording, from);
        return from >= to
                ? episode
                : new Finding(
                        episode.id(),
                        start,
                        episode.standing(),
                        null,
                        extent(to - 1, extent.activity()),
                        episode.mark(),
                        nearestEvent(start));
    }

    /** A finding that stands on the reviewer's word alone. A mere comment does not make it main. */
    private Finding alone(Mark mark) {
        Position position = Position.of(recording, sample(mark.place()));
        Mark.Origin origin = mark.origin();
        boolean vouched = origin == null || mark.isMoved() || mark.verdict() == Mark.Verdict.ACCEPTED;
        Finding.Extent extent = origin == null || origin.end() == null || origin.activity() == null
                ? null
                : extent(Math.min(recording.samples() - 1, sample(origin.end())), origin.activity());
        return new Finding(
                mark.id(),
                position,
                new Finding.Standing(0, 0, vouched, null),
                null,
                extent,
                mark,
                nearestEvent(position));
    }

    private Finding remeasured(Finding point, List<Finding> all, Map<Sides, Change> known) {
        long at = point.position().sample();
        // A neighbour within a block would leave nothing to measure.
        long[] others = all.stream()
                .filter(other -> !other.isRejected())
                .mapToLong(other -> other.position().sample())
                .filter(other -> Math.abs(other - at) > resolution)
                .toArray();
        Sides sides = new Sides(
                Arrays.stream(others).filter(other -> other < at).max().orElse(0),
                at,
                Arrays.stream(others).filter(other -> other > at).min().orElse(recording.samples()));
        displaced.add(sides);
        Change change = known.get(sides);
        return change == null
                ? point
                : new Finding(
                        point.id(),
                        point.position(),
                        point.standing(),
                        detail(change, null),
                        null,
                        point.mark(),
                        point.event());
    }

    private Finding.Detail detail(Change change, Finding.@Nullable Sureness sureness) {
        return new Finding.Detail(change, Measure.of(change, recording), sureness);
    }

    private Finding.Extent extent(long last, Episode.Activity activity) {
        FrequencyScale scale = FrequencyScale.of(recording);
        return new Finding.Extent(
                Position.of(recording, last),
                activity,
                Stream.concat(
                                Stream.of(new Measure(Quantity.POWER, activity.band(), null, activity.decibels())),
                                Stream.ofNullable(activity.rhythm())
                                        .map(cycles -> new Measure(
                                                Quantity.RHYTHM,
                                                null,
                                                scale.fromCycles(cycles.before()),
                                                scale.fromCycles(cycles.after()))))
                        .toList());
    }

    /** A point needs a sample before it, and an episode does not. */
    private boolean isInside(Mark mark) {
        Mark.Origin origin = mark.origin();
        return sample(mark.place()) >= (origin != null && origin.end() != null ? 0 : 1)
                && sample(mark.place()) < recording.samples();
    }

    private long sample(double onset) {
        return Math.round(recording.sampleAt(onset));
    }

    private @Nullable NearestEvent nearestEvent(Position position) {
        return NearestEvent.to(position.sample(), recording, events).orElse(null);
    }
}
