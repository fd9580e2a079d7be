package org.specshift.ui.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specshift.analysis.Document;
import org.specshift.recording.Channel;
import org.specshift.recording.Recording;
import org.specshift.recording.Role;
import org.specshift.setting.Decimals;
import org.specshift.signal.prepare.Account;
import org.specshift.text.Messages;
import org.specshift.text.ResultWording;
import org.specshift.text.Times;

/**
 * What an import request would open.
 *
 * @param message a summary, the warnings and the notes, or why the request fails
 * @param rows a row of headings, then the first samples; empty where the request fails
 * @param roles what each column is taken for
 */
public record Preview(String message, List<List<String>> rows, Map<String, Role> roles) {
    private static final int ROWS = 8;
    private static final int COLUMNS = 30;

    public static Preview failed(String message) {
        return new Preview(message, List.of(), Map.of());
    }

    public static Preview of(Document document) {
        Recording recording = document.recording();
        int count = (int) Math.min(ROWS, recording.samples());
        double[][] window = recording.read(0, count);
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("Time"),
                        recording.channels().stream().limit(COLUMNS).map(Channel::name))
                .toList());
        IntStream.range(0, count)
                .forEach(row -> rows.add(Stream.concat(
                                Stream.of(Times.of(recording, row)),
                                Arrays.stream(window).limit(COLUMNS).map(channel -> Decimals.of(channel[row], 6)))
                        .toList()));

        return new Preview(
                Stream.concat(
                                Stream.of(ResultWording.contents(recording)),
                                Stream.concat(recording.warnings().stream(), recording.notes().stream())
                                        .map(Messages::inImportDialog))
                        .collect(Collectors.joining("\n")),
                rows,
                Account.of(document.source(), document.preparation()).roles());
    }

    public boolean isReadable() {
        return !rows.isEmpty();
    }
}
