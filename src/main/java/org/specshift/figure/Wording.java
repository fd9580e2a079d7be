package org.specshift.figure;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Band;
import org.specshift.detect.Components;
import org.specshift.detect.Detection;
import org.specshift.detect.FrequencyScale;
import org.specshift.detect.Method;
import org.specshift.detect.Scope;
import org.specshift.detect.Settings;
import org.specshift.io.CsvText;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;

/** Times, settings and outcomes in the user's terms. */
public final class Wording {
    private Wording() {}

    /** A file's name, or several joined ones, without folders. */
    public static String shortName(String name) {
        return Arrays.stream(name.split(" \\+ ", -1))
                .map(file -> file.replaceAll(".*[/\\\\]", ""))
                .collect(Collectors.joining(" + "));
    }

    public static String time(Recording recording, long sample) {
        if (recording.time() instanceof TimeAxis.Rated rated) {
            return String.format(Locale.ROOT, "%.2f s", rated.seconds((double) recording.inputRow(sample)));
        }
        return recording.time() instanceof TimeAxis.Dated dated
                ? dated.label(sample)
                : "sample " + recording.inputRow(sample);
    }

    public static String length(TimeAxis time, int samples) {
        if (time instanceof TimeAxis.Rated rated) {
            return samples + " samples (" + CsvText.number(samples / rated.rate(), 3) + " s)";
        }
        return samples + " "
                + (time instanceof TimeAxis.Dated dated ? dated.step().plural() : "samples");
    }

    public static String band(TimeAxis time, @Nullable Band band) {
        FrequencyScale scale = new FrequencyScale(time);
        return band != null ? scale.describe(band) : scale.isPeriods() ? "all periods" : "all frequencies";
    }

    public static String count(Detection detection) {
        int points = detection.standing().size();
        return points == 0 ? "No change found" : points + (points == 1 ? " change point" : " change points");
    }

    public static String method(Settings settings) {
        return !settings.method().hasComponents()
                ? settings.method().title()
                : settings.method().title()
                        + (settings.method() == Method.SPEC_PC_CP && settings.scope() == Scope.WHOLE
                                ? " (whole recording)"
                                : "")
                        + ", component " + settings.component();
    }

    public static String settings(Recording recording, Detection detection) {
        Settings settings = detection.settings();
        Components components = detection.components();
        return components == null
                ? method(settings)
                : method(settings) + ", blocks of " + length(recording.time(), components.block()) + ", "
                        + band(recording.time(), settings.band()) + ", " + threshold(recording, detection);
    }

    /** The bands and components that auto chose. */
    public static String search(Recording recording, Detection.Search search) {
        FrequencyScale scale = new FrequencyScale(recording.time());
        return (scale.isPeriods() ? "Periods of " : "Bands of ")
                + search.bands().stream()
                        .map(band -> CsvText.number(band.low(), 3) + "–" + CsvText.number(band.high(), 3))
                        .collect(Collectors.joining(", "))
                + " " + scale.unit() + "; every channel, and " + search.components()
                + (search.components() == 1 ? " spectral component" : " spectral components") + " in each";
    }

    /** A false-alarm level, or a p-value. */
    public static String level(double level) {
        return level >= 1e-4
                ? CsvText.number(level, 2)
                : level < 1e-99 ? "below 1e-99" : String.format(Locale.ROOT, "%.0e", level);
    }

    private static String threshold(Recording recording, Detection detection) {
        Settings settings = detection.settings();
        if (settings.method() != Method.AUTO) {
            return "threshold " + CsvText.number(detection.statistic().threshold(), 3);
        }
        Integer least = settings.minSegment();
        return (settings.strongest() == null
                        ? "false-alarm level " + level(settings.alpha())
                        : "the " + settings.strongest() + " strongest")
                + (least == null ? "" : ", segments of at least " + length(recording.time(), least));
    }

    public static String score(double score) {
        return String.format(Locale.ROOT, "%.1f", score);
    }

    /** The time, and the time of day where the file says when it began. Midnight is a placeholder. */
    public static String timeWithClock(Recording recording, long sample) {
        if (recording.time() instanceof TimeAxis.Rated rated
                && rated.start() != null
                && !rated.start().toLocalTime().equals(LocalTime.MIDNIGHT)) {
            long seconds = (long) rated.seconds((double) recording.inputRow(sample));
            return time(recording, sample) + " ("
                    + rated.start().plusSeconds(seconds).format(DateTimeFormatter.ISO_LOCAL_TIME) + ")";
        }
        return time(recording, sample);
    }
}
