package org.specshift.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.figure.Wording;
import org.specshift.io.CsvText;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;

/** Change points in the input's own terms. */
public final class PointTable {
    private PointTable() {}

    /** A point's input row, and its seconds or date where the recording has them. */
    public record Row(
            long sample, @Nullable Double seconds, @Nullable String date, double score, int rank) {}

    public static List<Row> rows(Recording recording, Detection detection) {
        return detection.points().stream()
                .map(point -> {
                    long row = recording.inputRow(point.sample());
                    return new Row(
                            row,
                            recording.time() instanceof TimeAxis.Rated rated ? rated.seconds((double) row) : null,
                            recording.time() instanceof TimeAxis.Dated dated ? dated.label(point.sample()) : null,
                            point.score(),
                            point.rank());
                })
                .toList();
    }

    /** A heading and a row for each point, for people. */
    public static List<List<String>> readable(Recording recording, Detection detection) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Time", "Sample", "Score", "Rank")));
        for (ChangePoint point : detection.points()) {
            rows.add(List.of(
                    Wording.time(recording, point.sample()),
                    String.valueOf(recording.inputRow(point.sample())),
                    Wording.score(point.score()),
                    String.valueOf(point.rank())));
        }
        return rows;
    }

    public static String csvHeader() {
        return CsvText.line(List.of("file", "method", "sample", "seconds", "date", "score", "rank", "component"));
    }

    public static String csvRows(Recording recording, Detection detection) {
        return rows(recording, detection).stream()
                .map(row -> CsvText.line(List.of(
                        recording.name(),
                        detection.settings().method().id(),
                        String.valueOf(row.sample),
                        row.seconds == null ? "" : CsvText.number(row.seconds, 12),
                        Objects.requireNonNullElse(row.date, ""),
                        CsvText.number(row.score, 7),
                        String.valueOf(row.rank),
                        detection.components() == null
                                ? ""
                                : String.valueOf(detection.settings().component()))))
                .collect(Collectors.joining());
    }
}
