package org.specshift.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.figure.ChangeWording;
import org.specshift.figure.Wording;
import org.specshift.io.AtomicFile;
import org.specshift.io.CsvText;
import org.specshift.recording.Recording;

/** One table for many files: a row for each, also for one that failed. */
public final class Summary {
    private final StringBuilder text = new StringBuilder(
            CsvText.line(List.of("file", "points", "strongest", "what_changed", "all_points", "warnings", "error")));

    public void add(Recording recording, Detection detection) {
        Optional<ChangePoint> strongest =
                detection.points().stream().filter(point -> point.rank() == 1).findFirst();
        text.append(CsvText.line(List.of(
                recording.name(),
                String.valueOf(detection.points().size()),
                strongest.map(point -> Wording.time(recording, point.sample())).orElse(""),
                strongest.map(point -> ChangeWording.summary(recording, point)).orElse(""),
                detection.points().stream()
                        .map(point -> Wording.time(recording, point.sample()))
                        .collect(Collectors.joining("; ")),
                Stream.concat(recording.warnings().stream(), detection.warnings().stream())
                        .collect(Collectors.joining(" ")),
                "")));
    }

    public void fail(String file, String message) {
        text.append(CsvText.line(List.of(file, "", "", "", "", "", message)));
    }

    public void write(Path file) {
        AtomicFile.write(file, text.toString());
    }
}
