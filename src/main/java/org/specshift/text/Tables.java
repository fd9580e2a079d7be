package org.specshift.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Finding;
import org.specshift.analysis.Measure;
import org.specshift.analysis.Segment;
import org.specshift.detect.Band;
import org.specshift.recording.Recording;
import org.specshift.setting.Decimals;

/** Tables for people: a row of headings, then rows of text. */
public final class Tables {
    private Tables() {}

    public static List<List<String>> points(Analysis analysis) {
        Recording recording = analysis.recording();
        List<Finding> findings = analysis.findings();
        Map<String, Function<Finding, String>> columns = new LinkedHashMap<>();
        columns.put("Time", finding -> Times.of(finding.position()));
        columns.put("Sample", finding -> String.valueOf(finding.position().row()));
        columns.put("Score", finding -> Numbers.score(finding.score()));
        columns.put("Rank", finding -> String.valueOf(finding.rank()));
        if (findings.stream().anyMatch(finding -> finding.detail() != null || finding.mark() != null)) {
            columns.put(
                    "95% interval",
                    finding -> Optional.ofNullable(finding.detail())
                            .map(ChangeWording::interval)
                            .orElse(""));
            columns.put("What changed", finding -> ChangeWording.summary(recording, finding));
        }
        if (findings.stream().anyMatch(finding -> finding.event() != null)) {
            columns.put("Nearest event", finding -> Times.from(recording.time(), finding.event()));
        }
        return of(columns, findings);
    }

    public static List<List<String>> segments(List<Segment> segments) {
        Map<String, Function<Segment, String>> columns = new LinkedHashMap<>();
        segmentColumns(segments)
                .forEach((name, cell) -> columns.put(
                        ResultWording.capitalised(
                                name.replaceFirst("^(start|end)$", "$1 row").replace("_db", " (dB)")),
                        cell));
        return of(columns, segments);
    }

    /** Under the names that files give them. */
    public static Map<String, Function<Segment, String>> segmentColumns(List<Segment> segments) {
        Map<String, Function<Segment, String>> columns = new LinkedHashMap<>();
        columns.put("start", segment -> String.valueOf(segment.first().row()));
        columns.put("end", segment -> String.valueOf(segment.endRow()));
        columns.put("from", segment -> Times.of(segment.first()));
        columns.put("to", segment -> Times.of(segment.last()));
        List<Measure> measures = segments.get(0).measures();
        for (int i = 0; i < measures.size(); i++) {
            int index = i;
            Band band = measures.get(i).band();
            columns.put(band == null ? measures.get(i).quantity().id() : band + "_db", segment -> {
                double value = segment.measures().get(index).value();
                return Double.isFinite(value) ? Decimals.of(value, 4) : "";
            });
        }
        return columns;
    }

    /** Takes each column's heading and cell, in order. */
    public static <T> List<List<String>> of(Map<String, Function<T, String>> columns, List<T> items) {
        return Stream.concat(
                        Stream.of(List.copyOf(columns.keySet())),
                        items.stream()
                                .map(item -> columns.values().stream()
                                        .map(cell -> cell.apply(item))
                                        .toList()))
                .toList();
    }
}
