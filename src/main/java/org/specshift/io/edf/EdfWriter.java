package org.specshift.io.edf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.InputException;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.TimeAxis;
import org.specshift.setting.Decimals;

/** Writes EDF+: a simulated recording, or annotations alone. */
public final class EdfWriter {
    private static final int DIGITAL_MAX = Short.MAX_VALUE;
    private static final int HEADER_BYTES_PER_SIGNAL = 256;
    /** Room for a record's own time stamp, in samples of two bytes. */
    private static final int STAMP_WORDS = 8;

    private static final LocalDateTime SIMULATED_START =
            LocalDate.of(2000, 1, 1).atStartOfDay();
    /** The earliest date that EDF can state stands for an unknown one. */
    private static final LocalDateTime UNKNOWN_START = LocalDate.of(1985, 1, 1).atStartOfDay();

    /** After it, EDF+ has the letters "yy" in place of the year's two digits. */
    private static final int LAST_SHORT_YEAR = 2084;

    private final MemoryRecording recording;
    private final int rate;

    /** A signal whose values from -limit to limit are stored from digitalMin to the largest short. */
    private record Signal(Channel channel, long limit, int digitalMin, int perRecord) {
        static Signal ofAnnotations(int words) {
            return new Signal(new Channel("EDF Annotations", ""), 1, Short.MIN_VALUE, words);
        }
    }

    /** Refuses a recording that does not fill records of one second; the name is the file's, for that message. */
    public EdfWriter(MemoryRecording recording, String name) {
        this.recording = recording;
        double hertz = recording.time() instanceof TimeAxis.Rated rated ? rated.rate() : 0;
        rate = (int) hertz;
        if (rate == 0 || rate != hertz || recording.samples() % rate != 0) {
            throw new InputException(
                    name, "EDF needs whole seconds at a whole rate, which this data lacks.", "Save it as .csv.");
        }
    }

    /** A file of annotations alone, in one record. They are timed in seconds from the start, which may be unknown. */
    public static byte[] annotationsOnly(List<Annotation> annotations, @Nullable LocalDateTime start) {
        // The header holds whole seconds, and all times count from those.
        double fraction = start == null ? 0 : start.get(ChronoField.NANO_OF_SECOND) / 1e9;
        byte[] record = (stamp(fraction) + annotationLists(annotations, fraction, 12)).getBytes(StandardCharsets.UTF_8);
        int words = record.length / 2 + 1;
        byte[] header = header(
                "X", Objects.requireNonNullElse(start, UNKNOWN_START), 1, 0, List.of(Signal.ofAnnotations(words)));
        return ByteBuffer.allocate(header.length + 2 * words)
                .put(header)
                .put(record)
                .array();
    }

    /** Each channel is scaled to its own range. The first record holds all the annotations. */
    public void write(OutputStream out) throws IOException {
        double[][] data = recording.data();
        List<Signal> signals = new ArrayList<>();
        for (int channel = 0; channel < data.length; channel++) {
            long limit =
                    1 + (long) Arrays.stream(data[channel]).map(Math::abs).max().orElse(0);
            signals.add(new Signal(recording.channels().get(channel), limit, -DIGITAL_MAX, rate));
        }
        String events = annotationLists(recording.annotations(), 0, 9);
        int eventWords = events.getBytes(StandardCharsets.UTF_8).length / 2 + STAMP_WORDS;
        signals.add(Signal.ofAnnotations(eventWords));
        long seconds = recording.samples() / rate;
        out.write(header("Simulated", SIMULATED_START, seconds, 1, signals));
        for (int second = 0; second < seconds; second++) {
            ByteBuffer record =
                    ByteBuffer.allocate(2 * (rate * data.length + eventWords)).order(ByteOrder.LITTLE_ENDIAN);
            for (int channel = 0; channel < data.length; channel++) {
                double limit = (double) signals.get(channel).limit();
                for (int i = second * rate; i < (second + 1) * rate; i++) {
                    record.putShort((short) Math.round(data[channel][i] / limit * DIGITAL_MAX));
                }
            }
            record.put((stamp(second) + (second == 0 ? events : "")).getBytes(StandardCharsets.UTF_8));
            out.write(record.array());
        }
    }

    private static String stamp(double seconds) {
        return "+" + Decimals.of(seconds, 12) + "\u0014\u0014\0";
    }

    /** EDF+'s time-stamped annotation lists. Control characters part them, so a text may hold none. */
    private static String annotationLists(List<Annotation> annotations, double origin, int digits) {
        return annotations.stream()
                .map(event -> (origin + event.onset() < 0 ? "" : "+") + Decimals.of(origin + event.onset(), digits)
                        + (event.duration() == null ? "" : "\u0015" + Decimals.of(event.duration(), digits))
                        + "\u0014" + event.text().replaceAll("\\p{Cntrl}", " ") + "\u0014\0")
                .collect(Collectors.joining());
    }

    private static byte[] header(
            String patient, LocalDateTime start, long records, int recordSeconds, List<Signal> signals) {
        String date = start.format(DateTimeFormatter.ofPattern("dd-MMM-yyyy", Locale.ENGLISH))
                .toUpperCase(Locale.ROOT);
        return String.join(
                        "",
                        pad(0, 8),
                        pad("X X X " + patient, 80),
                        pad("Startdate " + date + " X X SpecShift", 80),
                        start.format(DateTimeFormatter.ofPattern(
                                start.getYear() > LAST_SHORT_YEAR ? "dd.MM.'yy'HH.mm.ss" : "dd.MM.yyHH.mm.ss",
                                Locale.ROOT)),
                        pad(HEADER_BYTES_PER_SIGNAL * (signals.size() + 1), 8),
                        pad("EDF+C", 44),
                        pad(records, 8),
                        pad(recordSeconds, 8),
                        pad(signals.size(), 4),
                        field(signals, signal -> signal.channel().name(), 16),
                        field(signals, signal -> "", 80),
                        field(signals, signal -> signal.channel().unit(), 8),
                        field(signals, signal -> -signal.limit(), 8),
                        field(signals, Signal::limit, 8),
                        field(signals, Signal::digitalMin, 8),
                        field(signals, signal -> DIGITAL_MAX, 8),
                        field(signals, signal -> "", 80),
                        field(signals, Signal::perRecord, 8),
                        field(signals, signal -> "", 32))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String field(List<Signal> signals, Function<Signal, Object> value, int width) {
        return signals.stream().map(signal -> pad(value.apply(signal), width)).collect(Collectors.joining());
    }

    private static String pad(Object value, int width) {
        return value + " ".repeat(width - value.toString().length());
    }
}
