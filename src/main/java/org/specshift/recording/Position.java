package org.specshift.recording;

import org.jspecify.annotations.Nullable;

/**
 * A place in a recording, in every term that the recording has.
 *
 * @param sample in the prepared recording
 * @param row in the input, from 0; it outlasts any change of range or transform
 * @param date in ISO form
 */
public record Position(
        long sample,
        long row,
        @Nullable Double seconds,
        @Nullable String date) {
    public static Position of(Recording recording, long sample) {
        long row = recording.inputRow(sample);
        return new Position(
                sample,
                row,
                recording.time() instanceof TimeAxis.Rated rated ? rated.seconds((double) row) : null,
                recording.time() instanceof TimeAxis.Dated dated ? dated.label(sample) : null);
    }

    /** The time from this sample to the end of another; null where there is no rate. */
    public @Nullable Double secondsThrough(Position last, TimeAxis time) {
        return seconds == null || last.seconds == null ? null : last.seconds - seconds + 1 / time.rate();
    }
}
