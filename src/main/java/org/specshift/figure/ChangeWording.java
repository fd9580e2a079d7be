package org.specshift.figure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specshift.detect.Band;
import org.specshift.detect.Change;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.FrequencyScale;
import org.specshift.detect.Mark;
import org.specshift.io.CsvText;
import org.specshift.recording.NearestEvent;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;

/** What changed at a point, and how sure it is, in the user's terms. */
public final class ChangeWording {
    private static final int NAMED_IN_BRIEF = 3;
    private static final double PLAIN_SHIFT = 0.05;

    private ChangeWording() {}

    /** A few words for a table, such as "theta +12 dB". */
    public static String brief(Recording recording, Change change) {
        Change.Shift volatility = change.volatility();
        Change.Shift correlation = change.correlation();
        Change.Shift centre = change.centre();
        if (change.kind() == Change.Kind.COUPLING) {
            if (correlation == null) {
                return band(recording, change) + " coupling";
            }
            // A change among a few stocks hardly moves the mean over all pairs.
            return Math.abs(correlation.after() - correlation.before()) >= PLAIN_SHIFT
                    ? "correlation " + fractions(correlation)
                    : "coupling";
        }
        if (volatility != null && centre == null) {
            return "volatility " + volatility(recording, volatility);
        }
        return centre != null
                ? "rhythm " + frequencies(recording, centre)
                : band(recording, change) + " " + decibels(change);
    }

    public static String briefWithChannels(Recording recording, Change change) {
        List<String> channels = change.channels();
        return brief(recording, change) + " in "
                + channels.stream().limit(NAMED_IN_BRIEF).collect(Collectors.joining(", "))
                + (channels.size() > NAMED_IN_BRIEF ? " and others" : "");
    }

    /** What changed, then what a reviewer did and said; empty if there is none of these. */
    public static String summary(Recording recording, ChangePoint point) {
        Optional<Mark> mark = Optional.ofNullable(point.mark());
        return Stream.of(
                        Optional.ofNullable(point.detail())
                                .map(detail -> briefWithChannels(recording, detail.change())),
                        mark.map(each -> "manual: " + each.status().id()),
                        mark.map(Mark::comment))
                .flatMap(Optional::stream)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
    }

    /** Such as "0.4 s after seizure"; empty where the recording has no events. */
    public static String nearestEvent(Recording recording, long sample) {
        return NearestEvent.to(sample, recording)
                .map(event -> {
                    double size = Math.abs(event.after());
                    String distance = recording.time() instanceof TimeAxis.Rated
                            ? String.format(Locale.ROOT, "%.2f s", size)
                            : Wording.length(recording.time(), (int) Math.round(size));
                    return distance + (event.after() >= 0 ? " after " : " before ") + event.text();
                })
                .orElse("");
    }

    public static String interval(Recording recording, ChangePoint.Detail detail) {
        return Wording.time(recording, detail.low()) + " to " + Wording.time(recording, detail.high());
    }

    /** Headings and values, in the order to show them. */
    public static Map<String, String> facts(Recording recording, ChangePoint.Detail detail) {
        Change change = detail.change();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("95% interval", interval(recording, detail));
        facts.put("Passes at", "level " + Wording.level(detail.level()));
        facts.put("Kind", change.kind().id());
        Optional.ofNullable(change.volatility())
                .ifPresent(shift -> facts.put(
                        "Volatility", volatility(recording, shift) + (perYear(recording) > 0 ? " a year" : " a row")));
        Optional.ofNullable(change.correlation())
                .ifPresent(shift -> facts.put("Correlation", fractions(shift) + ", all pairs"));
        facts.put("Band", Wording.band(recording.time(), change.band()));
        facts.put("Power", decibels(change));
        Optional.ofNullable(change.centre()).ifPresent(shift -> facts.put("Rhythm", frequencies(recording, shift)));
        Optional.ofNullable(change.coherence()).ifPresent(shift -> facts.put("Coherence", fractions(shift)));
        facts.put("Mostly in", String.join(", ", change.channels()));
        return facts;
    }

    /** The volatility of returns as a yearly figure; that of anything else, or of intraday rows, as it is. */
    public static Change.Shift annualised(Recording recording, Change.Shift perRow) {
        return new Change.Shift(annualised(recording, perRow.before()), annualised(recording, perRow.after()));
    }

    public static double annualised(Recording recording, double perRow) {
        return Math.sqrt(Math.max(1, perYear(recording))) * perRow;
    }

    private static int perYear(Recording recording) {
        return recording.time() instanceof TimeAxis.Dated dated && recording.holdsReturns()
                ? dated.step().perYear()
                : 0;
    }

    private static String volatility(Recording recording, Change.Shift perRow) {
        Change.Shift shown = annualised(recording, perRow);
        return recording.holdsReturns()
                ? shift(shown, value -> CsvText.number(100 * value, value < 1 ? 2 : 3) + "%")
                : shift(shown, value -> CsvText.number(value, 3));
    }

    private static String band(Recording recording, Change change) {
        Band band = change.band();
        return band.name() != null ? band.toString() : Wording.band(recording.time(), band);
    }

    private static String decibels(Change change) {
        return String.format(Locale.ROOT, "%+.1f dB", change.decibels());
    }

    private static String frequencies(Recording recording, Change.Shift cycles) {
        FrequencyScale scale = new FrequencyScale(recording.time());
        return shift(cycles, value -> CsvText.number(scale.fromCycles(value), 3)) + " " + scale.unit();
    }

    private static String fractions(Change.Shift shift) {
        return shift(shift, value -> String.format(Locale.ROOT, "%.2f", value));
    }

    private static String shift(Change.Shift shift, DoubleFunction<String> text) {
        return text.apply(shift.before()) + " → " + text.apply(shift.after());
    }
}
