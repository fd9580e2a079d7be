package org.specshift.io;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;

/** Makes sources of channels that share one rate, and says which channels are EEG. */
final class Signals {
    private static final Pattern NOT_EEG = Pattern.compile(
            "(?i).*(?<![a-z])(ECG|EKG|[HVLRIS]?EOG[lrud]?|EMG|status|trig\\w*|marker|mk|event\\w*|stim?|resp\\w*|S[pa]O2|pleth|pulse"
                    + "|HR|temp|photic|acc\\w*|gyro\\w*|counter|GSR|battery|interpolated|DC\\d+)(?![a-z]).*|-+|\\.+");

    private Signals() {}

    static boolean isEeg(String label) {
        return !NOT_EEG.matcher(label).matches();
    }

    /** Empty names are numbered. */
    static Source source(
            InputFile file,
            List<Channel> channels,
            @Nullable Double rate,
            long samples,
            List<Annotation> annotations,
            List<String> warnings,
            Source.Samples reader,
            Runnable release) {
        List<String> names = Sources.unique(channels.stream().map(Channel::name).toList());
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

    static List<Channel> unnamed(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Channel("Channel " + number, ""))
                .toList();
    }

    /** In a bare matrix the longer axis is time, unless the options say otherwise. */
    static boolean channelsAreRows(InputFile file, long rows, long columns) {
        ImportOptions.Orientation asked = file.options().find(ImportOptions.ORIENTATION);
        return asked == null ? rows < columns : asked == ImportOptions.Orientation.ROWS;
    }
}
