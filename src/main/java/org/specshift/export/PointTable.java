package org.specshift.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Change;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Mark;
import org.specshift.figure.ChangeWording;
import org.specshift.figure.Wording;
import org.specshift.io.CsvText;
import org.specshift.recording.NearestEvent;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;

/** Change points in the input's own terms. */
public final class PointTable {
    private PointTable() {}

    /** A point's input row, and its seconds or date where the recording has them. */
    public record Row(
            long sample,
            @Nullable Double seconds,
            @Nullable String date,
            double score,
            int rank,
            @Nullable Long low,
            @Nullable Long high,
            ChangePoint.@Nullable Detail detail,
            @Nullable Mark mark,
            @Nullable NearestEvent event) {}

    public static List<Row> rows(Recording recording, Detection detection) {
        return detection.points().stream()
                .map(point -> {
                    long row = recording.inputRow(point.sample());
                    ChangePoint.Detail detail = point.detail();
                    return new Row(
                            row,
                            recording.time() instanceof TimeAxis.Rated rated ? rated.seconds((double) row) : null,
                            recording.time() instanceof TimeAxis.Dated dated ? dated.label(point.sample()) : null,
                            point.score(),
                            point.rank(),
                            detail == null ? null : recording.inputRow(detail.low()),
                            detail == null ? null : recording.inputRow(detail.high()),
                            detail,
                            point.mark(),
                            NearestEvent.to(point.sample(), recording).orElse(null));
                })
                .toList();
    }

    /** A heading and a row for each point, for people. */
    public static List<List<String>> readable(Recording recording, Detection detection) {
        boolean detailed =
                detection.search() != null || detection.points().stream().anyMatch(point -> point.mark() != null);
        boolean events = NearestEvent.to(0, recording).isPresent();
        List<String> headings = new ArrayList<>(List.of("Time", "Sample", "Score", "Rank"));
        headings.addAll(detailed ? List.of("95% interval", "What changed") : List.of());
        headings.addAll(events ? List.of("Nearest event") : List.of());
        List<List<String>> rows = new ArrayList<>(List.of(headings));
        for (ChangePoint point : detection.points()) {
            List<String> row = new ArrayList<>(List.of(
                    Wording.time(recording, point.sample()),
                    String.valueOf(recording.inputRow(point.sample())),
                    Wording.score(point.score()),
                    String.valueOf(point.rank())));
            ChangePoint.Detail detail = point.detail();
            if (detailed) {
                row.add(detail == null ? "" : ChangeWording.interval(recording, detail));
                row.add(ChangeWording.summary(recording, point));
            }
            if (events) {
                row.add(ChangeWording.nearestEvent(recording, point.sample()));
            }
            rows.add(row);
        }
        return rows;
    }

    public static String csvHeader() {
        return CsvText.line(List.of(
                "file",
                "method",
                "sample",
                "seconds",
                "date",
                "score",
                "rank",
                "component",
                "low",
                "high",
                "level",
                "kind",
                "band",
                "decibels",
                "channels",
                "summary",
                "manual",
                "comment",
                "event",
                "after_event"));
    }

    public static String csvRows(Recording recording, Detection detection) {
        return rows(recording, detection).stream()
                .map(row -> CsvText.line(Stream.concat(
                                Stream.of(
                                        recording.name(),
                                        detection.settings().method().id(),
                                        String.valueOf(row.sample),
                                        row.seconds == null ? "" : CsvText.number(row.seconds, 12),
                                        Objects.requireNonNullElse(row.date, ""),
                                        CsvText.number(row.score, 7),
                                        String.valueOf(row.rank),
                                        detection.settings().method().hasComponents()
                                                ? String.valueOf(
                                                        detection.settings().component())
                                                : ""),
                                Stream.concat(detailCells(recording, row), markAndEventCells(row)))
                        .toList()))
                .collect(Collectors.joining());
    }

    private static Stream<String> detailCells(Recording recording, Row row) {
        ChangePoint.Detail detail = row.detail;
        if (detail == null) {
            return Collections.nCopies(8, "").stream();
        }
        Change change = detail.change();
        return Stream.of(
                String.valueOf(row.low),
                String.valueOf(row.high),
                String.format(Locale.ROOT, "%.3g", detail.level()),
                change.kind().id(),
                change.band().toString(),
                CsvText.number(change.decibels(), 4),
                String.join("; ", change.channels()),
                ChangeWording.brief(recording, change));
    }

    private static Stream<String> markAndEventCells(Row row) {
        return Stream.concat(
                row.mark == null
                        ? Stream.of("", "")
                        : Stream.of(row.mark.status().id(), row.mark.comment()),
                row.event == null
                        ? Stream.of("", "")
                        : Stream.of(row.event.text(), CsvText.number(row.event.after(), 9)));
    }
}
