package org.specshift.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specshift.recording.InputException;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.TimeAxis;
import org.specshift.setting.Decimals;

/** Writes EDF+ in records of one second, each channel scaled to its own range. */
final class EdfWriter {
    private static final int DIGITAL_MAX = Short.MAX_VALUE;

    private final MemoryRecording recording;
    private final int rate;
    private final long[] limits;
    private final String events;
    private final int eventWords;

    EdfWriter(MemoryRecording recording, String name) {
        this.recording = recording;
        double hertz = recording.time() instanceof TimeAxis.Rated rated ? rated.rate() : 0;
        rate = (int) hertz;
        if (rate == 0 || rate != hertz || recording.samples() % rate != 0) {
            throw new InputException(
                    name, "EDF needs whole seconds at a whole rate, which this data lacks.", "Save it as .csv.");
        }
        limits = Arrays.stream(recording.data())
                .mapToLong(channel ->
                        1 + (long) Arrays.stream(channel).map(Math::abs).max().orElse(0))
                .toArray();
        events = recording.annotations().stream()
                .map(event -> "+" + Decimals.of(event.onset(), 9)
                        + (event.duration() == null ? "" : "\u0015" + Decimals.of(event.duration(), 9))
                        + "\u0014" + event.text() + "\u0014\0")
                .collect(Collectors.joining());
        eventWords = events.getBytes(StandardCharsets.UTF_8).length / 2 + 8;
    }

    void write(OutputStream out) throws IOException {
        out.write(header().getBytes(StandardCharsets.ISO_8859_1));
        for (int second = 0; second < recording.samples() / rate; second++) {
            ByteBuffer record =
                    ByteBuffer.allocate(2 * (rate * limits.length + eventWords)).order(ByteOrder.LITTLE_ENDIAN);
            for (int channel = 0; channel < limits.length; channel++) {
                for (int i = second * rate; i < (second + 1) * rate; i++) {
                    record.putShort(
                            (short) Math.round(recording.data()[channel][i] / (double) limits[channel] * DIGITAL_MAX));
                }
            }
            record.put(
                    ("+" + second + "\u0014\u0014\0" + (second == 0 ? events : "")).getBytes(StandardCharsets.UTF_8));
            out.write(record.array());
        }
    }

    private String header() {
        int signals = limits.length + 1;
        return pad(0, 8) + pad("X X X Simulated", 80) + pad("Startdate 01-JAN-2000 X X SpecShift", 80)
                + "01.01.0000.00.00" + pad(256 * (signals + 1), 8) + pad("EDF+C", 44)
                + pad(recording.samples() / rate, 8) + pad(1, 8) + pad(signals, 4)
                + field(i -> recording.channels().get(i).name(), "EDF Annotations", 16)
                + field(i -> "", "", 80)
                + field(i -> recording.channels().get(i).unit(), "", 8)
                + field(i -> -limits[i], -1, 8)
                + field(i -> limits[i], 1, 8)
                + field(i -> -DIGITAL_MAX, Short.MIN_VALUE, 8)
                + field(i -> DIGITAL_MAX, DIGITAL_MAX, 8)
                + field(i -> "", "", 80)
                + field(i -> rate, eventWords, 8)
                + field(i -> "", "", 32);
    }

    private String field(IntFunction<Object> ofChannel, Object ofAnnotations, int width) {
        return IntStream.range(0, limits.length)
                        .mapToObj(i -> pad(ofChannel.apply(i), width))
                        .collect(Collectors.joining())
                + pad(ofAnnotations, width);
    }

    private static String pad(Object value, int width) {
        return value + " ".repeat(width - value.toString().length());
    }
}
