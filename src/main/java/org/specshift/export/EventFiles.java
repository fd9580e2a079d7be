package org.specshift.export;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Finding;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;
import org.specshift.setting.Decimals;
import org.specshift.text.FindingWording;

/** The points that stand, as events for other EEG programs. */
final class EventFiles {
    private EventFiles() {}

    /** A BIDS events.tsv. */
    static String bids(Analysis analysis) {
        Recording recording = analysis.recording();
        TimeAxis.Rated time = rated(recording);
        StringBuilder text = new StringBuilder("onset\tduration\tsample\ttrial_type\tdescription\n");
        for (Finding point : analysis.standing()) {
            long row = point.position().row();
            text.append(Decimals.of(time.seconds((double) row), 12))
                    .append("\t0\t")
                    .append(row)
                    .append("\tchange_point\t")
                    .append(label(recording, point).replace('"', '\''))
                    .append('\n');
        }
        return text.toString();
    }

    /** An EDF+ file of annotations alone, in one record. */
    static byte[] edf(Analysis analysis) {
        Recording recording = analysis.recording();
        TimeAxis.Rated time = rated(recording);
        byte[] events = analysis.standing().stream()
                .map(point ->
                        "+" + Decimals.of(time.seconds((double) point.position().row()), 12) + "\u0014"
                                + label(recording, point) + "\u0014\0")
                .collect(Collectors.joining("", "+0\u0014\u0014\0", ""))
                .getBytes(StandardCharsets.UTF_8);
        int words = events.length / 2 + 1;
        LocalDateTime start = Objects.requireNonNullElse(
                time.start(), LocalDate.of(1985, 1, 1).atStartOfDay());
        String header = String.format(
                Locale.ROOT,
                "%-8s%-80s%-80s%s%-8d%-44s%-8d%-8d%-4d%-16s%88s%-8d%-8d%-8d%-8d%80s%-8d%32s",
                "0",
                "X X X X",
                "Startdate "
                        + start.format(DateTimeFormatter.ofPattern("dd-MMM-yyyy", Locale.ENGLISH))
                                .toUpperCase(Locale.ROOT)
                        + " X X SpecShift",
                start.format(DateTimeFormatter.ofPattern("dd.MM.yyHH.mm.ss", Locale.ROOT)),
                512,
                "EDF+C",
                1,
                0,
                1,
                "EDF Annotations",
                "",
                -1,
                1,
                Short.MIN_VALUE,
                Short.MAX_VALUE,
                "",
                words,
                "");
        return ByteBuffer.allocate(header.length() + 2 * words)
                .put(header.getBytes(StandardCharsets.US_ASCII))
                .put(events)
                .array();
    }

    /** It never begins with the user's text, and holds no character that either format reserves. */
    private static String label(Recording recording, Finding point) {
        String summary = FindingWording.withReview(recording, point);
        return ("Change" + (summary.isEmpty() ? "" : ": " + summary)).replaceAll("\\p{Cntrl}", " ");
    }

    private static TimeAxis.Rated rated(Recording recording) {
        if (recording.time() instanceof TimeAxis.Rated rated) {
            return rated;
        }
        throw new InputException(
                recording.name(),
                "Events are timed in seconds, and this recording has no sampling rate.",
                "Give the rate (--rate), or export the points as CSV.");
    }
}
