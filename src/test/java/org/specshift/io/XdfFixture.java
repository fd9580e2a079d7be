package org.specshift.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes an XDF file chunk by chunk. */
final class XdfFixture {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Map<Integer, String> formats = new HashMap<>();

    XdfFixture() {
        this("<info><version>1.0</version><datetime>2024-03-15T09:30:05+0100</datetime></info>");
    }

    XdfFixture(String header) {
        out.writeBytes("XDF:".getBytes(StandardCharsets.UTF_8));
        chunk(1, buffer().put(header.getBytes(StandardCharsets.UTF_8)));
    }

    /** With three channels, of the given types. */
    XdfFixture signal(int id, String name, String type, String format, double rate, String... types) {
        String channels = IntStream.range(0, Fixtures.CHANNELS)
                .mapToObj(c -> "<channel><label>" + "FCP".charAt(c) + "z</label><unit>microvolts</unit>"
                        + (c < types.length ? "<type>" + types[c] + "</type>" : "") + "</channel>")
                .collect(Collectors.joining("", "<desc><channels>", "</channels></desc>"));
        return stream(
                id,
                format,
                rate,
                "<name>" + name + "</name><type>" + type + "</type><channel_count>3</channel_count>" + channels);
    }

    XdfFixture markers(int id, String format) {
        return stream(id, format, 0, "<name>Cues</name><type>Markers</type><channel_count>1</channel_count>");
    }

    private XdfFixture stream(int id, String format, double rate, String rest) {
        formats.put(id, format);
        String xml = "<?xml version='1.0'?><info><nominal_srate>" + rate + "</nominal_srate><channel_format>" + format
                + "</channel_format>" + rest + "</info>";
        return chunk(2, buffer().putInt(id).put(xml.getBytes(StandardCharsets.UTF_8)));
    }

    /** Twice the values of {@link Fixtures}, in chunks of 70. A stamp of NaN is left to be deduced. */
    XdfFixture samples(int id, int from, int to, IntToDoubleFunction stamps) {
        for (int start = from; start < to; start += 70) {
            int end = Math.min(to, start + 70);
            ByteBuffer bytes = buffer().putInt(id).put((byte) 4).putInt(end - start);
            for (int t = start; t < end; t++) {
                stamp(bytes, stamps.applyAsDouble(t));
                for (int c = 0; c < Fixtures.CHANNELS; c++) {
                    number(bytes, id, 2 * Fixtures.value(c, t));
                }
            }
            chunk(3, bytes);
            chunk(5, buffer().put(new byte[16]));
        }
        return this;
    }

    XdfFixture marker(int id, double stamp, String text) {
        ByteBuffer bytes = buffer().putInt(id).put((byte) 1).put((byte) 1);
        stamp(bytes, stamp);
        if ("string".equals(formats.get(id))) {
            byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
            bytes.put((byte) 8).putLong(utf8.length).put(utf8);
        } else {
            number(bytes, id, Double.parseDouble(text));
        }
        return chunk(3, bytes);
    }

    XdfFixture offset(int id, double time, double value) {
        return chunk(4, buffer().putInt(id).putDouble(time).putDouble(value));
    }

    Path write(Path file) throws IOException {
        return file.toString().endsWith("z")
                ? Fixtures.gzip(file, out.toByteArray())
                : Files.write(file, out.toByteArray());
    }

    private static void stamp(ByteBuffer bytes, double stamp) {
        if (Double.isNaN(stamp)) {
            bytes.put((byte) 0);
        } else {
            bytes.put((byte) 8).putDouble(stamp);
        }
    }

    private void number(ByteBuffer bytes, int id, double value) {
        switch (formats.getOrDefault(id, "")) {
            case "int8" -> bytes.put((byte) value);
            case "int16" -> bytes.putShort((short) value);
            case "int32" -> bytes.putInt((int) value);
            case "int64" -> bytes.putLong((long) value);
            case "float32" -> bytes.putFloat((float) value);
            default -> bytes.putDouble(value);
        }
    }

    private XdfFixture chunk(int tag, ByteBuffer content) {
        out.write(
                buffer().put((byte) 4)
                        .putInt(content.position() + 2)
                        .putShort((short) tag)
                        .array(),
                0,
                7);
        out.write(content.array(), content.arrayOffset(), content.position());
        return this;
    }

    private static ByteBuffer buffer() {
        return ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
    }
}
