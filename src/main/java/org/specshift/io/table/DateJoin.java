package org.specshift.io.table;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specshift.io.decode.Signals;
import org.specshift.recording.Channel;
import org.specshift.recording.InputException;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;

/** Puts dated tables side by side, on the dates that they share. */
public final class DateJoin {
    private DateJoin() {}

    public static Source of(List<Source> sources) {
        String name = sources.stream().map(Source::name).collect(Collectors.joining(" + "));
        Set<LocalDateTime> shared = new TreeSet<>(dates(sources.get(0)));
        sources.forEach(source -> shared.retainAll(new HashSet<>(dates(source))));
        if (shared.isEmpty()) {
            throw new InputException(name, "The files share no date.", "Join files that cover the same period.");
        }
        List<String> names = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Source source : sources) {
            List<LocalDateTime> dates = dates(source);
            int[] rows = IntStream.range(0, dates.size())
                    .filter(row -> shared.contains(dates.get(row)))
                    .toArray();
            int[] selected = IntStream.range(0, source.channels().size())
                    .filter(channel -> source.channels().get(channel).selected())
                    .toArray();
            for (int channel : selected) {
                double[] values = source.read(channel, 0, dates.size());
                columns.add(Arrays.stream(rows).mapToDouble(row -> values[row]).toArray());
                names.add(
                        selected.length == 1
                                ? source.name().replaceAll(".*[/\\\\]|(\\.(csv|tsv|txt|xlsx|gz|zip))+$", "")
                                : source.channels().get(channel).channel().name());
            }
            source.warnings().forEach(warning -> warnings.add(source.name() + ": " + warning));
            if (rows.length < dates.size()) {
                warnings.add(source.name() + ": " + (dates.size() - rows.length)
                        + " dates that another file lacks are left out.");
            }
        }
        List<Source.Stored> channels = Signals.uniqueNames(names).stream()
                .map(channel -> new Source.Stored(new Channel(channel, ""), null, shared.size(), true))
                .toList();
        return new Source(
                name,
                channels,
                new TimeAxis.Dated(List.copyOf(shared)),
                List.of(),
                warnings,
                Source.held(columns.toArray(double[][]::new)),
                () -> {});
    }

    private static List<LocalDateTime> dates(Source source) {
        if (source.time() instanceof TimeAxis.Dated dated) {
            return dated.dates();
        }
        throw new InputException(
                source.name(), "Files are joined by date, and this one has no dates.", "Open it by itself.");
    }
}
