package org.specshift.analysis;

import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Episode;
import org.specshift.detect.Statistic;
import org.specshift.recording.Recording;
import org.specshift.recording.Stretch;

/**
 * A detection as it is stored, with rows of the input in place of samples.
 *
 * @param settings the flags that the method used, with its own choices filled in
 * @param states that of each segment between the main points, as reviewed
 */
record SavedResult(
        Map<String, String> settings,
        List<ChangePoint> points,
        List<Episode> episodes,
        Detection.@Nullable Search search,
        List<String> warnings,
        List<Integer> states) {

    static SavedResult of(Analysis analysis) {
        Detection detection = analysis.detection();
        LongUnaryOperator row = analysis.recording()::inputRow;
        return new SavedResult(
                        Recipe.of(List.of()).with(detection.settings()).flags(),
                        detection.points().stream()
                                .map(point -> moved(point, row))
                                .toList(),
                        detection.episodes().stream()
                                .map(episode -> moved(episode, row))
                                .toList(),
                        detection.search(),
                        detection.warnings(),
                        List.of())
                .withStatesOf(analysis);
    }

    SavedResult withStatesOf(Analysis analysis) {
        return new SavedResult(
                settings,
                points,
                episodes,
                search,
                warnings,
                analysis.states().spells().stream().map(States.Spell::state).toList());
    }

    /** Findings that lie outside the recording, as they may if its file has changed, are left out with a warning. */
    Detection in(Recording recording) {
        long first = recording.inputRow(0);
        long last = recording.inputRow(recording.samples() - 1);
        LongUnaryOperator sample = row -> Math.min(recording.samples() - 1, recording.sampleOfRow(row));
        Detection detection = new Detection(
                Recipe.of(List.of(), settings, List.of()).settings(),
                points.stream()
                        .filter(point -> point.sample() > first && point.sample() <= last)
                        .map(point -> moved(point, sample))
                        .toList(),
                episodes.stream()
                        .filter(episode -> episode.samples().to() > first
                                && episode.samples().from() <= last)
                        .map(episode -> moved(episode, sample))
                        .toList(),
                new Statistic("", List.of(), 0),
                null,
                search,
                warnings);
        int lost = points.size()
                + episodes.size()
                - detection.points().size()
                - detection.episodes().size();
        return lost == 0
                ? detection
                : detection.withWarning(
                        "Saved findings that lie outside the source as it is now are not shown: " + lost + ".");
    }

    private static ChangePoint moved(ChangePoint point, LongUnaryOperator place) {
        ChangePoint.Detail detail = point.detail();
        return new ChangePoint(
                place.applyAsLong(point.sample()),
                point.score(),
                point.rank(),
                detail == null
                        ? null
                        : new ChangePoint.Detail(
                                place.applyAsLong(detail.low()),
                                place.applyAsLong(detail.high()),
                                detail.level(),
                                detail.change()),
                point.prominence());
    }

    private static Episode moved(Episode episode, LongUnaryOperator place) {
        return new Episode(
                new Stretch(
                        place.applyAsLong(episode.samples().from()),
                        place.applyAsLong(episode.samples().to() - 1) + 1),
                episode.importance(),
                episode.artefact(),
                episode.activity());
    }
}
