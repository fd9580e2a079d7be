package org.specshift.signal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;

/**
 * How to make a recording of a source.
 *
 * @param rate in Hz, for a file that states none or a wrong one
 * @param channels names, in any case; empty for the file's default choice
 */
public record Preparation(
        @Nullable Double rate, List<String> channels, Transform transform, Conditioning conditioning) {
    public Preparation {
        if (rate != null && !(rate > 0 && Double.isFinite(rate))) {
            throw new IllegalArgumentException("The rate must be a number of Hz above 0.");
        }
        channels = List.copyOf(channels);
    }

    public static Preparation defaults() {
        return new Preparation(null, List.of(), Transform.AUTO, Conditioning.NONE);
    }

    public Preparation withRate(@Nullable Double rate) {
        return new Preparation(rate, channels, transform, conditioning);
    }

    public Preparation withChannels(List<String> channels) {
        return new Preparation(rate, channels, transform, conditioning);
    }

    public Preparation withTransform(Transform transform) {
        return new Preparation(rate, channels, transform, conditioning);
    }

    public Preparation withConditioning(Conditioning conditioning) {
        return new Preparation(rate, channels, transform, conditioning);
    }

    public Recording apply(Source source, Progress progress) {
        return conditioning.apply(chosen(source, progress), progress);
    }

    private Recording chosen(Source source, Progress progress) {
        int[] chosen = choose(source);
        Source.Stored first = commonest(source, chosen);
        if (first.samples() < 3) {
            throw new InputException(
                    source.name(), "It is too short: it has fewer than 3 rows.", "Use a longer recording.");
        }
        List<String> warnings = new ArrayList<>(source.warnings());
        if (source.time() instanceof TimeAxis.Dated dated) {
            if (rate != null) {
                warnings.add("The rows are dated, so the given rate is not used.");
            }
            return new PriceView(source, chosen, dated, warnings).prepare(transform);
        }
        List<String> resampled = Arrays.stream(chosen)
                .mapToObj(source.channels()::get)
                .filter(other -> other.samples() != first.samples())
                .map(other -> other.channel().name() + " (" + other.rate() + " Hz)")
                .toList();
        if (!resampled.isEmpty()) {
            warnings.add("Resampled to " + first.rate() + " Hz: " + listed(resampled) + ".");
        }
        if (channels.isEmpty() && chosen.length < source.channels().size()) {
            warnings.add("Left out unless chosen: "
                    + listed(source.channels().stream()
                            .filter(stored -> !stored.selected())
                            .map(stored -> stored.channel().name())
                            .toList())
                    + ".");
        }
        return SignalView.prepare(
                source,
                chosen,
                first,
                time(source, first, warnings),
                transform == Transform.AUTO ? Transform.NONE : transform,
                warnings,
                progress);
    }

    /** A channel at the rate that most of those chosen have; of equals, the faster. */
    private static Source.Stored commonest(Source source, int[] chosen) {
        return Arrays.stream(chosen)
                .mapToObj(source.channels()::get)
                .collect(Collectors.groupingBy(Source.Stored::samples))
                .values()
                .stream()
                .max(Comparator.<List<Source.Stored>>comparingInt(List::size)
                        .thenComparingLong(group -> group.get(0).samples()))
                .orElseThrow()
                .get(0);
    }

    private TimeAxis time(Source source, Source.Stored channel, List<String> warnings) {
        Double stated = channel.rate();
        if (stated != null && source.time() instanceof TimeAxis.Rated rated) {
            if (rate != null && !rate.equals(stated)) {
                warnings.add("The file states " + stated + " Hz; " + rate
                        + " Hz is used as given. Annotations keep their stated times.");
                return new TimeAxis.Rated(rate);
            }
            return rated.at(stated);
        }
        if (rate == null) {
            warnings.add(
                    "The file states no sampling rate, so times are in samples. Give the rate (--rate) to get seconds and Hz.");
            return new TimeAxis.Unrated();
        }
        return new TimeAxis.Rated(rate);
    }

    private int[] choose(Source source) {
        List<String> names = source.channels().stream()
                .map(stored -> stored.channel().name())
                .toList();
        int[] chosen = channels.isEmpty()
                ? IntStream.range(0, names.size())
                        .filter(i -> source.channels().get(i).selected())
                        .toArray()
                : channels.stream()
                        .mapToInt(name -> find(name, names, source))
                        .distinct()
                        .toArray();
        if (chosen.length == 0) {
            throw new InputException(
                    source.name(),
                    "The file holds no signal or price to analyse.",
                    names.isEmpty()
                            ? "Open a file with columns of numbers."
                            : "Choose among " + listed(names) + " (--channels).");
        }
        return chosen;
    }

    private static int find(String name, List<String> names, Source source) {
        return names.contains(name)
                ? names.indexOf(name)
                : IntStream.range(0, names.size())
                        .filter(i -> names.get(i).equalsIgnoreCase(name.strip()))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                source.name(),
                                "There is no channel '" + name + "'.",
                                "Choose among " + listed(names) + "."));
    }

    static String listed(List<String> names) {
        int shown = Math.min(names.size(), 12);
        return String.join(", ", names.subList(0, shown))
                + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
    }
}
