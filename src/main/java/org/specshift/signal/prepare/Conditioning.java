package org.specshift.signal.prepare;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.recording.Channel;
import org.specshift.recording.Recording;
import org.specshift.task.Progress;

/**
 * What is done to a recording before it is analysed. Null leaves a step out.
 *
 * @param from the start of the range: seconds, a sample where there is no rate, or an ISO date
 * @param to its end, in the same terms; a date is included
 * @param highPass in Hz, as are the other filters
 */
public record Conditioning(
        @Nullable String from,
        @Nullable String to,
        @Nullable Double highPass,
        @Nullable Double lowPass,
        @Nullable Double notch,
        Reference reference,
        boolean standardise) {

    public static final Conditioning NONE = new Conditioning(null, null, null, null, null, Reference.STORED, false);

    public Conditioning {
        if (Stream.of(highPass, lowPass, notch)
                .filter(Objects::nonNull)
                .anyMatch(hertz -> !(hertz >= 0.01 && Double.isFinite(hertz)))) {
            throw new IllegalArgumentException("A filter's frequency must be 0.01 Hz or more.");
        }
        if (highPass != null && lowPass != null && highPass >= lowPass) {
            throw new IllegalArgumentException("The high-pass frequency must be below the low-pass frequency.");
        }
    }

    Recording apply(Recording recording, Progress progress) {
        Recording result = reference == Reference.STORED ? recording : Montage.apply(recording, reference);
        if (highPass != null || lowPass != null || notch != null) {
            result = Filter.apply(result, this);
        }
        if (from != null || to != null) {
            result = TimeRange.apply(result, from, to);
        }
        return standardise ? standardised(result, progress) : result;
    }

    private static Recording standardised(Recording recording, Progress progress) {
        int window = 1 << 13;
        double[][] origin = recording.read(0, 1);
        double[] means = new double[origin.length];
        double[] squares = new double[origin.length];
        for (long start = 0; start < recording.samples(); start += window) {
            progress.checkCancelled();
            double[][] part = recording.read(start, (int) Math.min(window, recording.samples() - start));
            for (int c = 0; c < part.length; c++) {
                for (double value : part[c]) {
                    means[c] += (value - origin[c][0]) / (double) recording.samples();
                    squares[c] += (value - origin[c][0]) * (value - origin[c][0]) / (double) recording.samples();
                }
            }
        }
        return new Derived(
                recording,
                recording.channels().stream()
                        .map(channel -> new Channel(channel.name(), "SD"))
                        .toList(),
                List.of(),
                (start, length) -> {
                    double[][] part = recording.read(start, length);
                    for (int c = 0; c < part.length; c++) {
                        double deviation = Math.sqrt(squares[c] - means[c] * means[c]);
                        for (int t = 0; t < length; t++) {
                            part[c][t] = deviation > 0 ? (part[c][t] - origin[c][0] - means[c]) / deviation : 0;
                        }
                    }
                    return part;
                });
    }
}
