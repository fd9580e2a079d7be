package org.specshift.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.specshift.io.ImportOptions;
import org.specshift.io.InputFile;
import org.specshift.io.decode.PlainNumber;
import org.specshift.recording.Annotation;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;

/** A table of events, such as a BIDS events.tsv: a time or date, and optionally a duration and a text. */
public final class EventTable {
    private EventTable() {}

    /** Takes the time axis of the whole source, so that events outside the analysed range keep their places. */
    public static List<Annotation> read(Path path, TimeAxis time) {
        InputFile file = new InputFile(path, path.toString(), ImportOptions.GUESSED, Progress.NONE, companion -> {});
        List<TextRows.Row> rows = rows(file);
        List<String> names = rows.isEmpty() ? List.of() : rows.get(0).cells();
        int onset = column(names, "onset|time|seconds|start|date");
        if (onset < 0) {
            throw file.fault(
                    "No column is named onset, time or date.",
                    "Name the columns in the first line, as in onset,duration,text.");
        }
        int duration = column(names, "duration");
        int text = column(names, "text|label|description|trial_type|event|name|type");
        List<TextRows.Row> body = rows.subList(1, rows.size());
        List<LocalDateTime> dates = time instanceof TimeAxis.Dated
                ? DateCells.parse(body.stream().map(row -> row.cell(onset)).toList(), file)
                : List.of();
        List<Annotation> events = new ArrayList<>();
        for (int i = 0; i < body.size(); i++) {
            TextRows.Row row = body.get(i);
            double place = PlainNumber.parse(row.cell(onset).replace(',', '.'));
            if (time instanceof TimeAxis.Dated dated) {
                place = dated.rowAt(dates.get(i));
            } else if (Double.isNaN(place)) {
                throw file.fault(
                        "Line " + row.line() + " has '" + row.cell(onset) + "' for its time.",
                        "Give seconds from the start.");
            }
            double length =
                    duration < 0 ? 0 : PlainNumber.parse(row.cell(duration).replace(',', '.'));
            events.add(new Annotation(place, length > 0 ? length : null, text < 0 ? "event" : row.cell(text), false));
        }
        return events;
    }

    /** By the separator that splits the first line into most cells. */
    private static List<TextRows.Row> rows(InputFile file) {
        List<TextRows.Row> best = List.of();
        for (char separator : "\t;,".toCharArray()) {
            List<TextRows.Row> rows = new ArrayList<>();
            try {
                new TextRows(file).read(separator, Progress.NONE, row -> row.isBlank() || rows.add(row));
            } catch (IOException e) {
                throw file.fault("The file cannot be read" + InputFile.detail(e) + ".", "Check the path.");
            }
            best = best.isEmpty()
                            || (!rows.isEmpty()
                                    && rows.get(0).cells().size()
                                            > best.get(0).cells().size())
                    ? rows
                    : best;
        }
        return best;
    }

    private static int column(List<String> names, String wanted) {
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).matches("(?i)(" + wanted + ")\\b.*"))
                .findFirst()
                .orElse(-1);
    }
}
