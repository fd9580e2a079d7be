package org.specshift.io.decode;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.io.ImportOptions;
import org.specshift.io.InputFile;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;

/** Makes sources of channels that share one rate. */
public final class Signals {
    private Signals() {}

    public static boolean isEeg(String label) {
        return !ChannelNames.namesOtherSignal(label);
    }

    /** Empty names are numbered, and the brain's channels are selected. */
    public static Source source(
            InputFile file,
            List<Channel> channels,
            @Nullable Double rate,
            long samples,
            List<Annotation> annotations,
            List<String> warnings,
            Source.Samples reader,
            Runnable release) {
        List<String> names = uniqueNames(channels.stream().map(Channel::name).toList());
        return BrainChannels.select(new Source(
                file.name(),
                IntStream.range(0, names.size())
                        .mapToObj(i -> new Source.Stored(
                                new Channel(names.get(i), channels.get(i).unit()), rate, samples, true))
                        .toList(),
                rate == null ? new TimeAxis.Unrated() : new TimeAxis.Rated(rate),
                annotations.stream()
                        .sorted(Comparator.comparingDouble(Annotation::onset))
                        .toList(),
                warnings,
                reader,
                release));
    }

    /** The same samples with another choice of channels or time axis, and with more annotations and warnings. */
    public static Source revised(
            Source source,
            List<Source.Stored> channels,
            TimeAxis time,
            List<Annotation> events,
            List<String> warnings) {
        return new Source(
                source.name(),
                channels,
                time,
                Stream.concat(source.annotations().stream(), events.stream())
                        .sorted(Comparator.comparingDouble(Annotation::onset))
                        .toList(),
                Stream.concat(source.warnings().stream(), warnings.stream()).toList(),
                source.notes(),
                source.samples(),
                source.release());
    }

    public static List<Channel> unnamed(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Channel("Channel " + number, ""))
                .toList();
    }

    /** In a bare matrix the longer axis is time, unless the options say otherwise. */
    public static boolean channelsAreRows(InputFile file, long rows, long columns) {
        ImportOptions.Orientation asked = file.options().find(ImportOptions.ORIENTATION);
        return asked == null ? rows < columns : asked == ImportOptions.Orientation.ROWS;
    }

    /** Numbers repeated names and fills in empty ones. */
    public static List<String> uniqueNames(List<String> names) {
        Set<String> taken = new LinkedHashSet<>();
        Map<String, Integer> copies = new HashMap<>();
        for (String name : names) {
            String base = name.isBlank() ? "Column " + (taken.size() + 1) : name;
            String candidate = base;
            while (!taken.add(candidate)) {
                candidate = base + " #" + (copies.merge(base, 1, Integer::sum) + 1);
            }
        }
        return List.copyOf(taken);
    }
}
