package org.specshift.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Analysis;
import org.specshift.io.edf.EdfWriter;
import org.specshift.recording.Annotation;
import org.specshift.recording.InputException;
import org.specshift.recording.Position;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;
import org.specshift.setting.Decimals;
import org.specshift.text.FindingWording;
import org.specshift.text.StateWording;

/** The points and episodes that stand, and the states, as events for other EEG programs. */
final class EventFiles {
    private EventFiles() {}

    private record Event(Position start, @Nullable Double duration, String type, String text, boolean main) {
        double onset() {
            return Objects.requireNonNull(start.seconds());
        }
    }

    /** A BIDS events.tsv. */
    static String bids(Analysis analysis) {
        return events(analysis).stream()
                .map(event -> String.join(
                                "\t",
                                Decimals.of(event.onset(), 12),
                                Decimals.of(Objects.requireNonNullElse(event.duration, 0.0), 9),
                                String.valueOf(event.start.row()),
                                event.type,
                                event.text.replace('"', '\''),
                                String.valueOf(event.main))
                        + "\n")
                .collect(Collectors.joining("", "onset\tduration\tsample\ttrial_type\tdescription\tmain\n", ""));
    }

    /** An EDF+ file of annotations alone. */
    static byte[] edf(Analysis analysis) {
        return EdfWriter.annotationsOnly(
                events(analysis).stream()
                        .map(event -> new Annotation(event.onset(), event.duration, event.text, false))
                        .toList(),
                rated(analysis.recording()).start());
    }

    /** In time order. */
    private static List<Event> events(Analysis analysis) {
        Recording recording = analysis.recording();
        TimeAxis time = rated(recording);
        List<Event> events = new ArrayList<>();
        analysis.standing()
                .forEach(point -> events.add(new Event(
                        point.position(),
                        null,
                        "change_point",
                        label(
                                "Change",
                                FindingWording.withReview(recording, point) + (point.isMain() ? "" : " (minor)")),
                        point.isMain())));
        analysis.episodes().stream()
                .filter(episode -> !episode.isRejected())
                .forEach(episode -> events.add(new Event(
                        episode.position(),
                        episode.position()
                                .secondsThrough(
                                        Objects.requireNonNull(episode.extent()).last(), time),
                        episode.artefact() == null ? "episode" : "artefact",
                        label("Episode", FindingWording.withReview(recording, episode)),
                        episode.isMain())));
        List<String> names = StateWording.names(analysis);
        analysis.states().spells().stream()
                .filter(spell -> names.size() > 1)
                .forEach(spell -> events.add(new Event(
                        spell.segment().first(),
                        spell.segment().first().secondsThrough(spell.segment().last(), time),
                        "state",
                        label("State", names.get(spell.state() - 1)),
                        true)));
        events.sort(Comparator.comparingDouble(Event::onset));
        return events;
    }

    /** It never begins with the user's text, and holds no character that either format reserves. */
    private static String label(String kind, String text) {
        return (kind + (text.isEmpty() ? "" : ": " + text)).replaceAll("\\p{Cntrl}", " ");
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
