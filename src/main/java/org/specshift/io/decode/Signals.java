package org.specshift.io.decode;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.io.ImportOptions;
import org.specshift.io.InputFile;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;

/** Makes sources of channels that share one rate, and says which channels are EEG. */
public final class Signals {
    private static final Pattern NOT_EEG = Pattern.compile(
            "(?i).*(?<![a-z])(ECG|EKG|[HVLRIS]?EOG[lrud]?|EMG|status|trig\\w*|marker|mk|event\\w*|stim?|resp\\w*|S[pa]O2|pleth|pulse"
                    + "|HR|temp|photic|acc\\w*|gyro\\w*|counter|GSR|battery|interpolated|DC\\d+)(?![a-z]).*|-+|\\.+");

    private Signals() {}

    public static boolean isEeg(String label) {
        return !NOT_EEG.matcher(label).matches();
    }

    /** Empty names are numbered. */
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
        boolean anyEeg = channels.stream().map(Channel::name).anyMatch(Signals::isEeg);
        return new Source(
                file.name(),
                IntStream.range(0, names.size())
                        .mapToObj(i -> new Source.Stored(
                                new Channel(names.get(i), channels.get(i).unit()),
                                rate,
                                samples,
                                !anyEeg || isEeg(channels.get(i).name())))
                        .toList(),
                rate == null ? new TimeAxis.Unrated() : new TimeAxis.Rated(rate),
                annotations.stream()
                        .sorted(Comparator.comparingDouble(Annotation::onset))
                        .toList(),
                warnings,
                reader,
                release);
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
