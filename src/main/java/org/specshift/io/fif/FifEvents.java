package org.specshift.io.fif;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specshift.io.InputFile;
import org.specshift.recording.Annotation;
import org.specshift.recording.InputException;
import org.specshift.recording.TimeAxis;

/** A raw recording's annotations, and its events: those of an events file beside it, or else of its stimulus channels. */
record FifEvents(FifPart part, FifSamples samples, TimeAxis.Rated time, List<String> warnings, List<String> notes) {
    static final int EVENTS_BLOCK = 361;
    static final int ANNOTATIONS_BLOCK = 3810;

    private static final int TEXTS_TAG = 206;
    private static final int EVENTS_TAG = 3561;
    private static final int ONSETS_TAG = 3568;
    private static final int ENDS_TAG = 3569;

    /** What MNE writes where it has joined two recordings. */
    private static final String JOIN = "EDGE boundary";
    /** Neuromag's channels that sum up all the trigger lines. */
    private static final Pattern SUM_OF_LINES = Pattern.compile("STI ?(101|014)");

    private static final int VALUES_PER_READ = 1 << 18;
    /** More than this is noise on the trigger lines. */
    private static final int MOST_TRIGGERS = 100_000;

    List<Annotation> read() throws IOException {
        List<Annotation> all = new ArrayList<>(samples.gaps());
        part.file().blocks(ANNOTATIONS_BLOCK).findFirst().ifPresent(block -> all.addAll(annotations(block)));
        List<Annotation> listed = eventsBeside();
        all.addAll(listed.isEmpty() ? triggers() : listed);
        all.sort(Comparator.comparingDouble(Annotation::onset));
        return all;
    }

    private List<Annotation> annotations(FifFile.Block block) {
        double[] onsets = part.file().numbers(block, ONSETS_TAG);
        double[] ends = part.file().numbers(block, ENDS_TAG);
        List<String> texts = part.file().texts(block, TEXTS_TAG);
        double origin = origin(part.dateIn(block));
        List<Annotation> annotations = new ArrayList<>();
        for (int i = 0; i < onsets.length; i++) {
            if (ends.length != onsets.length
                    || texts.size() != onsets.length
                    || !Double.isFinite(ends[i] - onsets[i] + origin)) {
                warnings.add("The annotations are damaged, and are left out.");
                return List.of();
            }
            double onset = onsets[i] + origin;
            annotations.add(
                    new Annotation(onset, ends[i] > onsets[i] ? ends[i] - onsets[i] : null, texts.get(i), false));
            if (texts.get(i).equals(JOIN) && onset > 0 && time.sampleAt(onset) < samples.count()) {
                annotations.add(Annotation.join(onset));
            }
        }
        return annotations;
    }

    /** The time, from the first sample, of the annotations' zero. Undated ones in a dated file count from that sample. */
    private double origin(double stated) {
        double acquisition = -samples.first() / part.rate();
        if (Double.isNaN(part.date())) {
            return acquisition;
        }
        return Double.isNaN(stated) ? 0 : stated - part.date() + acquisition;
    }

    private List<Annotation> eventsBeside() throws IOException {
        String stem = part.file().stem();
        Optional<InputFile> found = part.file()
                .sibling(Stream.of(stem, stem.replaceFirst("(?i)[-_](raw|i?eeg|meg)$", ""))
                        .flatMap(base -> Stream.of("-eve.fif", "_eve.fif", "-eve.fif.gz", "_eve.fif.gz")
                                .map(base::concat))
                        .toList());
        if (found.isEmpty()) {
            return List.of();
        }
        Path name = found.get().path().getFileName();
        try (FifFile file = FifFile.open(found.get())) {
            // Each event is a sample's number, the code before, and the code after.
            double[] triples = file.numbers(
                    file.blocks(EVENTS_BLOCK)
                            .findFirst()
                            .orElseThrow(() -> found.get().damaged("it holds no events")),
                    EVENTS_TAG);
            List<Annotation> events = IntStream.range(0, triples.length / 3)
                    .filter(i -> triples[3 * i + 2] != 0)
                    .mapToObj(i -> new Annotation(
                            ((long) triples[3 * i] - samples.first()) / part.rate(),
                            null,
                            "Event " + (long) triples[3 * i + 2],
                            false))
                    .toList();
            notes.add("Events read from " + name + ": " + events.size() + ".");
            return events;
        } catch (InputException | IOException e) {
            warnings.add(name + " cannot be read, so its events are left out.");
            return List.of();
        }
    }

    private List<Annotation> triggers() {
        List<String> names = part.names();
        int[] lines = IntStream.range(0, names.size())
                .filter(c -> part.channels().get(c).kind() == FifChannel.Kind.STIMULUS)
                .toArray();
        int[] sums = Arrays.stream(lines)
                .filter(c -> SUM_OF_LINES.matcher(names.get(c)).matches())
                .toArray();
        return lines.length == 0 ? List.of() : triggers(sums.length > 0 ? sums : lines);
    }

    /** A trigger is a step to any code but zero. */
    private List<Annotation> triggers(int[] lines) {
        List<Annotation> triggers = new ArrayList<>();
        long[] previous = new long[lines.length];
        int perRead = VALUES_PER_READ / lines.length;
        for (long start = 0; start < samples.count(); start += perRead) {
            part.file().input().progress().checkCancelled();
            double[][] window = samples.read(lines, start, (int) Math.min(perRead, samples.count() - start));
            for (int line = 0; line < lines.length; line++) {
                String label = lines.length == 1
                        ? "Trigger "
                        : part.channels().get(lines[line]).name() + " ";
                for (int i = 0; i < window[line].length; i++) {
                    long code = Math.round(window[line][i]);
                    if (code != previous[line] && code != 0) {
                        triggers.add(new Annotation(time.seconds((double) (start + i)), null, label + code, true));
                    }
                    previous[line] = code;
                }
            }
            if (triggers.size() > MOST_TRIGGERS) {
                warnings.add("The stimulus channels step over " + MOST_TRIGGERS
                        + " times, so they are not read as triggers.");
                return List.of();
            }
        }
        return triggers;
    }
}
