package org.specshift.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes an EDF or BDF file whose stored integers are its values, in records of one second. */
final class EdfFixture {
    private record Signal(String label, String unit, String transducer, int rate, IntUnaryOperator value) {}

    static final int RATE = 100;
    static final int SECONDS = 40;

    private final List<Signal> signals = new ArrayList<>();
    private String recording = "";
    private String date = "15.03.24";

    static IntUnaryOperator noise(int seed) {
        int[] values =
                new SplittableRandom(seed).ints(RATE * SECONDS, -200, 200).toArray();
        return t -> values[t];
    }

    EdfFixture eeg(String... labels) {
        Stream.of(labels).forEach(label -> add(label, "uV", noise(signals.size())));
        return this;
    }

    EdfFixture add(String label, String unit, IntUnaryOperator value) {
        return add(label, unit, "", RATE, value);
    }

    EdfFixture add(String label, String unit, String transducer, int rate, IntUnaryOperator value) {
        signals.add(new Signal(label, unit, transducer, rate, value));
        return this;
    }

    EdfFixture dated(String shortDate, String recordingField) {
        date = shortDate;
        recording = recordingField;
        return this;
    }

    Path write(Path file) throws IOException {
        boolean bdf = file.toString().endsWith(".bdf");
        String range = each(8, signal -> -30_000) + each(8, signal -> 30_000);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write((pad(8, bdf ? "\u00ffBIOSEMI" : "0") + pad(80, "") + pad(80, recording) + date + "09.30.05"
                        + pad(52, 256 * (signals.size() + 1)) + pad(8, SECONDS) + pad(8, 1) + pad(4, signals.size())
                        + each(16, Signal::label) + each(80, Signal::transducer) + each(8, Signal::unit) + range + range
                        + each(80, signal -> "") + each(8, Signal::rate) + each(32, signal -> ""))
                .getBytes(StandardCharsets.ISO_8859_1));
        for (int second = 0; second < SECONDS; second++) {
            for (Signal signal : signals) {
                for (int t = second * signal.rate; t < (second + 1) * signal.rate; t++) {
                    int value = signal.value.applyAsInt(t);
                    out.write(new byte[] {(byte) value, (byte) (value >> 8), (byte) (value >> 16)}, 0, bdf ? 3 : 2);
                }
            }
        }
        return Files.write(file, out.toByteArray());
    }

    private String each(int width, Function<Signal, Object> field) {
        return signals.stream().map(signal -> pad(width, field.apply(signal))).collect(Collectors.joining());
    }

    private static String pad(int width, Object value) {
        return value + " ".repeat(width - value.toString().length());
    }
}
