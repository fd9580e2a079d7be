package org.specshift.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/** Writes a FIF file tag by tag. The numbers are those of the format's dictionary. */
final class FifFixture {
    static final int SHORT = 2;
    static final int INT = 3;
    static final int FLOAT = 4;
    static final int DOUBLE = 5;

    static final int MEG = 1;
    static final int EEG = 2;
    static final int STIMULUS = 3;
    static final int EOG = 202;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Deque<Integer> open = new ArrayDeque<>();

    FifFixture() {
        tag(100, 31, new byte[20]);
    }

    /** Within the description of a measurement at 100 Hz. */
    static FifFixture measurement() {
        return new FifFixture().begin(100).begin(101).numbers(201, FLOAT, 100);
    }

    /** Within the block of samples, for three channels of EEG. */
    static FifFixture raw() {
        return measurement()
                .channel("Fz", EEG)
                .channel("Cz", EEG)
                .channel("Pz", EEG)
                .end()
                .begin(102);
    }

    /** In microvolts, of which a stored unit is a half. */
    FifFixture channel(String name, int kind) {
        ByteBuffer record =
                ByteBuffer.allocate(96).putInt(8, kind).putFloat(12, 2).putFloat(16, 0.25f);
        record.putInt(72, 107).putInt(76, -6).put(80, name.getBytes(StandardCharsets.UTF_8));
        return tag(203, 30, record.array());
    }

    /** A buffer of the values of {@link Fixtures}. */
    FifFixture samples(int type, int channels, int from, int to) {
        return numbers(
                300,
                type,
                IntStream.range(from * channels, to * channels)
                        .mapToDouble(i -> 2 * Fixtures.value(i % channels, i / channels))
                        .toArray());
    }

    FifFixture link(int role, int number, String name) {
        return begin(118)
                .numbers(115, INT, role)
                .text(118, name)
                .numbers(117, INT, number)
                .end();
    }

    FifFixture begin(int block) {
        open.push(block);
        return numbers(104, INT, block);
    }

    FifFixture end() {
        return numbers(105, INT, open.pop());
    }

    FifFixture text(int kind, String text) {
        return tag(kind, 10, text.getBytes(StandardCharsets.UTF_8));
    }

    FifFixture numbers(int kind, int type, double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(8 * values.length);
        for (double value : values) {
            switch (type) {
                case INT -> bytes.putInt((int) value);
                case FLOAT -> bytes.putFloat((float) value);
                case DOUBLE -> bytes.putDouble(value);
                default -> bytes.putShort((short) value);
            }
        }
        return tag(kind, type, Arrays.copyOf(bytes.array(), bytes.position()));
    }

    /** A tag that points to another place in the file. */
    FifFixture jump(int position) {
        out.writeBytes(ByteBuffer.allocate(16).putInt(108).putInt(12, position).array());
        return this;
    }

    private FifFixture tag(int kind, int type, byte[] data) {
        out.writeBytes(ByteBuffer.allocate(16)
                .putInt(kind)
                .putInt(type)
                .putInt(data.length)
                .array());
        out.writeBytes(data);
        return this;
    }

    Path write(Path file) throws IOException {
        while (!open.isEmpty()) {
            end();
        }
        jump(-1);
        return file.toString().endsWith(".gz")
                ? Fixtures.gzip(file, out.toByteArray())
                : Files.write(file, out.toByteArray());
    }
}
