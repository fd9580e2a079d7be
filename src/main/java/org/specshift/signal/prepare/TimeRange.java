package org.specshift.signal.prepare;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.specshift.recording.Excerpt;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;

/** Cuts a recording to a range given in the user's terms. */
final class TimeRange {
    private TimeRange() {}

    static Recording apply(Recording recording, @Nullable String from, @Nullable String to) {
        long start = from == null ? 0 : sample(recording, from, false);
        long end = to == null ? recording.samples() : sample(recording, to, true);
        if (end - start < 3) {
            throw new InputException(
                    recording.name(),
                    "The range from " + Objects.toString(from, "the start") + " to " + Objects.toString(to, "the end")
                            + " holds fewer than 3 samples.",
                    "Choose a range within the recording.");
        }
        return new Excerpt(recording, start, end - start);
    }

    private static long sample(Recording recording, String text, boolean isEnd) {
        if (recording.time() instanceof TimeAxis.Dated dated
                && text.matches("\\d{4}(-\\d\\d(-\\d\\d(T\\d\\d:\\d\\d)?)?)?")) {
            // A year or a month stands for all of it.
            return dated.dates().stream()
                    .mapToInt(
                            date -> date.toString().substring(0, text.length()).compareTo(text))
                    .filter(order -> order < 0 || (order == 0 && isEnd))
                    .count();
        }
        if (recording.time() instanceof TimeAxis.Dated || !text.matches("\\d+\\.?\\d*")) {
            throw new InputException(
                    recording.name(),
                    "'" + text + "' is not a time in this recording.",
                    recording.time() instanceof TimeAxis.Dated
                            ? "Give a date such as 2008-09-15, 2008-09 or 2008."
                            : "Give seconds, or samples where there is no rate.");
        }
        return Math.max(0, Math.min(recording.samples(), Math.round(recording.sampleAt(Double.parseDouble(text)))));
    }
}
