package org.specshift.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Episode;
import org.specshift.detect.FrequencyScale;
import org.specshift.domain.Quantity;
import org.specshift.recording.Annotation;
import org.specshift.recording.NearestEvent;
import org.specshift.recording.Position;
import org.specshift.recording.Recording;

/** Puts what a detector found in the user's terms. */
final class Findings {
    private final Recording recording;
    private final List<Annotation> events;

    Findings(Recording recording) {
        this.recording = recording;
        events = recording.annotations();
    }

    Finding point(ChangePoint point, @Nullable Mark mark) {
        Position position = Position.of(recording, mark == null ? point.sample() : recording.sampleOfRow(mark.row()));
        Long found = mark == null ? Long.valueOf(position.row()) : mark.found();
        ChangePoint.Prominence prominence = point.prominence();
        ChangePoint.Detail detail = point.detail();
        return new Finding(
                found == null ? "added-" + position.row() : "point-" + found,
                position,
                new Finding.Standing(point.rank(), point.score(), prominence.main(), prominence.artefact()),
                detail == null
                        ? null
                        : new Finding.Detail(
                                Position.of(recording, detail.low()),
                                Position.of(recording, detail.high()),
                                detail.level(),
                                prominence.keptAt(),
                                detail.change(),
                                Measure.of(detail.change(), recording)),
                null,
                mark,
                nearestEvent(position));
    }

    Finding episode(Episode episode, int rank) {
        Position start = Position.of(recording, episode.samples().from());
        Episode.Activity activity = episode.activity();
        FrequencyScale scale = FrequencyScale.of(recording);
        List<Measure> measures = Stream.concat(
                        Stream.of(new Measure(Quantity.POWER, activity.band(), null, activity.decibels())),
                        Stream.ofNullable(activity.rhythm())
                                .map(cycles -> new Measure(
                                        Quantity.RHYTHM,
                                        null,
                                        scale.fromCycles(cycles.before()),
                                        scale.fromCycles(cycles.after()))))
                .toList();
        Position last = Position.of(recording, episode.samples().to() - 1);
        return new Finding(
                "episode-" + start.row() + "-" + (last.row() + 1),
                start,
                new Finding.Standing(
                        rank, Detection.MAIN_SCORE * episode.importance(), episode.isMain(), episode.artefact()),
                null,
                new Finding.Extent(last, activity, measures),
                null,
                nearestEvent(start));
    }

    private @Nullable NearestEvent nearestEvent(Position position) {
        return NearestEvent.to(position.sample(), recording, events).orElse(null);
    }
}
