package org.specshift.io.bids;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.domain.Electrodes;
import org.specshift.io.InputFile;
import org.specshift.io.decode.BrainChannels;
import org.specshift.io.decode.PlainNumber;
import org.specshift.io.decode.Signals;
import org.specshift.recording.Annotation;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;

/** The tables of channels and of events that belong to a recording. One that cannot be read gives a warning. */
public final class Sidecars {
    private static final Pattern RECORDING = Pattern.compile("(?i)(.+)_(i?eeg|meg)(\\.\\w+)+");
    private static final Pattern SIDECAR = Pattern.compile("(?i)(?:(.+)_)?(channels|events)\\.tsv");
    /** A sidecar may serve many recordings from a folder above these. */
    private static final Pattern INNER_FOLDER = Pattern.compile("i?eeg|meg|(sub|ses)-.+");

    private static final Pattern BRAIN = Pattern.compile("(?i)EEG|SEEG|ECOG|DBS|MEG(MAG|GRAD\\w*)");

    /** Only these types overrule a label, since converters write EEG for whatever they do not know. */
    private static final Pattern IMPLANTED = Pattern.compile("(?i)SEEG|ECOG|DBS");

    private final Map<String, Path> files;

    /** The files by their names, the nearest to the recording first. */
    public Sidecars(Map<String, Path> files) {
        this.files = files;
    }

    public static Sidecars beside(InputFile file) {
        Path path = file.path().toAbsolutePath().normalize();
        String recording = path.getFileName().toString();
        Map<String, Path> near = new LinkedHashMap<>();
        Path folder = RECORDING.matcher(recording).matches() ? path.getParent() : null;
        while (folder != null) {
            for (String name : Stream.of(
                            Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                    .sorted()
                    .toList()) {
                near.putIfAbsent(name, folder.resolve(name));
            }
            folder = INNER_FOLDER.matcher(String.valueOf(folder.getFileName())).matches() ? folder.getParent() : null;
        }
        near.keySet().retainAll(of(recording, near.keySet()));
        near.values().forEach(file.reading());
        return new Sidecars(near);
    }

    /** Of the given names, those of a recording's sidecars: of each kind, the one that shares most parts of its name. */
    public static Collection<String> of(String recording, Collection<String> names) {
        Matcher own = RECORDING.matcher(recording);
        Map<String, String> best = new TreeMap<>();
        for (String name : own.matches() ? names : List.<String>of()) {
            Matcher sidecar = SIDECAR.matcher(name);
            if (sidecar.matches() && entities(own.group(1)).containsAll(entities(sidecar.group(1)))) {
                best.merge(
                        sidecar.group(2).toLowerCase(Locale.ROOT),
                        name,
                        (one, other) -> other.length() > one.length() ? other : one);
            }
        }
        return best.values();
    }

    private static List<String> entities(@Nullable String stem) {
        return stem == null ? List.of() : List.of(stem.split("_", -1));
    }

    public Source addTo(Source source) {
        Source result = source;
        for (Map.Entry<String, Path> file : files.entrySet()) {
            String name = file.getKey();
            try {
                result = name.toLowerCase(Locale.ROOT).endsWith("events.tsv")
                        ? withEvents(result, Tsv.read(file.getValue(), name, "onset"))
                        : withChannels(result, Tsv.read(file.getValue(), name, "name"));
            } catch (IOException e) {
                result = warned(result, name + " is not used" + InputFile.detail(e) + ".");
            }
        }
        return result;
    }

    private static Source withChannels(Source source, Tsv table) {
        Map<String, Map<String, String>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        table.rows().forEach(row -> byName.putIfAbsent(key(row.getOrDefault("name", "")), row));
        List<Map<String, String>> rows = source.channels().stream()
                .map(stored -> byName.getOrDefault(key(stored.channel().name()), Map.of()))
                .toList();
        if (rows.stream().allMatch(Map::isEmpty)) {
            return warned(source, table.name() + " is not used (it names none of the channels).");
        }
        IntPredicate other =
                c -> !BRAIN.matcher(rows.get(c).getOrDefault("type", "EEG")).matches();
        IntPredicate bad = c -> rows.get(c).getOrDefault("status", "").equalsIgnoreCase("bad");
        List<Source.Stored> channels = new ArrayList<>(source.channels());
        for (int c = 0; c < channels.size(); c++) {
            Source.Stored stored = channels.get(c);
            if (IMPLANTED.matcher(rows.get(c).getOrDefault("type", "")).matches()) {
                channels.set(c, new Source.Stored(stored.channel(), stored.rate(), stored.samples(), true));
            }
        }
        Source typed = source.withChannels(channels)
                .noting(List.of("The channels' types and status are from " + table.name() + "."));
        Source chosen = BrainChannels.leaveOut(
                BrainChannels.leaveOut(typed, other, "of another type in " + table.name()),
                bad,
                "marked bad in " + table.name());
        return BrainChannels.selected(chosen).anyMatch(other.or(bad))
                ? warned(chosen, table.name() + " leaves no good brain channel, so bad or other channels are analysed.")
                : chosen;
    }

    /** The EDF reader drops the dots with which some labels are padded. */
    private static String key(String name) {
        return Electrodes.withoutType(name).replaceFirst("\\.+$", "");
    }

    private static Source withEvents(Source source, Tsv table) throws IOException {
        if (!(source.time() instanceof TimeAxis.Rated time)) {
            throw new IOException("the recording states no sampling rate");
        }
        Function<Annotation, String> identity = event -> Math.round(event.onset() * time.rate()) + " " + event.text();
        Set<String> known = source.annotations().stream().map(identity).collect(Collectors.toSet());
        List<Annotation> events =
                table.rows().stream().flatMap(row -> event(row, time).stream()).toList();
        int untimed = table.rows().size() - events.size();
        return Signals.revised(
                        source,
                        source.channels(),
                        time,
                        events.stream()
                                .filter(event -> !known.contains(identity.apply(event)))
                                .toList(),
                        untimed == 0
                                ? List.of()
                                : List.of(
                                        "Rows of " + table.name() + " left out for want of an onset: " + untimed + "."))
                .noting(List.of("Events read from " + table.name() + ": " + events.size() + "."));
    }

    /** Onsets count the stored samples, and so leave out any pause. */
    private static Optional<Annotation> event(Map<String, String> row, TimeAxis.Rated time) {
        double onset = PlainNumber.parse(row.getOrDefault("onset", ""));
        double duration = PlainNumber.parse(row.getOrDefault("duration", ""));
        String text = Stream.of("trial_type", "eventtype", "event_type", "value")
                .filter(row::containsKey)
                .map(row::get)
                .findFirst()
                .orElse("event");
        return Double.isFinite(onset)
                ? Optional.of(new Annotation(
                        time.resumptions().isEmpty() ? onset : time.seconds((double) Math.round(onset * time.rate())),
                        duration > 0 ? duration : null,
                        text,
                        false))
                : Optional.empty();
    }

    private static Source warned(Source source, String warning) {
        return Signals.revised(source, source.channels(), source.time(), List.of(), List.of(warning));
    }
}
