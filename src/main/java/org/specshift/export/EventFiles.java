package org.specshift.export;

import java.util.List;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Finding;
import org.specshift.io.edf.EdfWriter;
import org.specshift.recording.Annotation;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;
import org.specshift.setting.Decimals;
import org.specshift.text.ChangeWording;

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

    /** An EDF+ file of annotations alone. */
    static byte[] edf(Analysis analysis) {
        Recording recording = analysis.recording();
        TimeAxis.Rated time = rated(recording);
        List<Annotation> events = analysis.standing().stream()
                .map(point -> new Annotation(
                        time.seconds((double) point.position().row()), null, label(recording, point), false))
                .toList();
        return EdfWriter.annotationsOnly(events, time.start());
    }

    /** It never begins with the user's text, and holds no character that either format reserves. */
    private static String label(Recording recording, Finding point) {
        String summary = ChangeWording.summary(recording, point);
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
