package org.specshift.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.specshift.io.edf.EdfWriter;
import org.specshift.recording.Channel;
import org.specshift.recording.InputException;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.TimeAxis;
import org.specshift.setting.Decimals;

/** Saves a simulated recording as CSV or EDF+. */
public final class RecordingWriter {
    private RecordingWriter() {}

    public static void write(MemoryRecording recording, Path file) {
        switch (AtomicFile.extension(file)) {
            case "csv" -> AtomicFile.write(file, out -> csv(recording, out));
            case "edf" -> AtomicFile.write(file, new EdfWriter(recording, file.toString())::write);
            default ->
                throw new InputException(file.toString(), "The format is not known.", "End the name in .csv or .edf.");
        }
    }

    private static void csv(MemoryRecording recording, OutputStream out) throws IOException {
        List<String> cells =
                new ArrayList<>(recording.channels().stream().map(Channel::name).toList());
        if (recording.time() instanceof TimeAxis.Rated rated) {
            out.write(("# Sample rate = " + Decimals.of(rated.rate(), 9) + " Hz\n").getBytes(StandardCharsets.UTF_8));
        } else if (recording.time() instanceof TimeAxis.Dated) {
            cells.add(0, "Date");
        }
        out.write(CsvText.line(cells).getBytes(StandardCharsets.UTF_8));
        for (int row = 0; row < recording.samples(); row++) {
            cells.clear();
            if (recording.time() instanceof TimeAxis.Dated dated) {
                cells.add(dated.label(row));
            }
            for (double[] channel : recording.data()) {
                cells.add(Decimals.of(channel[row], 9));
            }
            out.write(CsvText.line(cells).getBytes(StandardCharsets.UTF_8));
        }
    }
}
