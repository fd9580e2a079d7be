package org.specshift.ui.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specshift.figure.Wording;
import org.specshift.io.CsvText;
import org.specshift.recording.Channel;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;

/**
 * What an import request would open.
 *
 * @param message a summary and the warnings, or why the request fails
 * @param rows a row of headings, then the first samples; empty where the request fails
 */
public record Preview(String message, List<List<String>> rows) {
    private static final int ROWS = 8;
    private static final int COLUMNS = 30;

    public static Preview failed(String message) {
        return new Preview(message, List.of());
    }

    public static Preview of(Recording recording) {
        int count = (int) Math.min(ROWS, recording.samples());
        double[][] window = recording.read(0, count);
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("Time"),
                        recording.channels().stream().limit(COLUMNS).map(Channel::name))
                .toList());
        IntStream.range(0, count)
                .forEach(row -> rows.add(Stream.concat(
                                Stream.of(Wording.time(recording, row)),
                                Arrays.stream(window).limit(COLUMNS).map(channel -> CsvText.number(channel[row], 6)))
                        .toList()));
        String summary = "Channels: " + window.length
                + (recording.holdsReturns() ? ", as returns" : "")
                + ". Samples: " + recording.samples()
                + (recording.time() instanceof TimeAxis.Rated rated
                        ? " at " + CsvText.number(rated.rate(), 7) + " Hz"
                        : "")
                + ", to " + Wording.time(recording, recording.samples() - 1) + ".";
        return new Preview(
                Stream.concat(Stream.of(summary), recording.warnings().stream().limit(4))
                        .collect(Collectors.joining("\n")),
                rows);
    }

    public boolean isReadable() {
        return !rows.isEmpty();
    }
}
