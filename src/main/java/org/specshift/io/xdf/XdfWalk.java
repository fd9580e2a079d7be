package org.specshift.io.xdf;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.StringJoiner;
import org.specshift.io.decode.BinarySamples;
import org.specshift.io.decode.FileCursor;

/** Steps through the samples of one stream, across its chunks. One instance serves one thread. */
final class XdfWalk {
    /** A marker is a label; some programs send whole documents. */
    private static final int MOST_TEXT_BYTES = 1000;

    private final XdfFile file;
    private final XdfStream stream;
    private final XdfChunks chunks;
    private final FileCursor cursor;
    private long chunk;
    private long leftInChunk;
    private long values;
    private long valuesEnd;
    private double stamp;

    /** Between two samples: the chunk's position, the next sample's, and how many samples the chunk still holds. */
    record Place(long chunk, long sample, long leftInChunk) {}

    XdfWalk(XdfFile file, XdfStream stream) {
        this(file, stream, new Place(XdfChunks.FIRST, XdfChunks.FIRST, 0));
    }

    /** From any later place, stamps that the file leaves to be deduced are unknown. */
    XdfWalk(XdfFile file, XdfStream stream, Place from) {
        this.file = file;
        this.stream = stream;
        chunk = from.chunk();
        chunks = new XdfChunks(file.shared(), file.size(), chunk);
        cursor = chunks.cursor();
        if (from.sample() > chunk) {
            chunks.next();
        }
        valuesEnd = from.sample();
        leftInChunk = from.leftInChunk();
    }

    /** After the current sample. */
    Place place() {
        return new Place(chunk, valuesEnd, leftInChunk);
    }

    /** False after the last whole sample. */
    boolean next() {
        cursor.seek(valuesEnd);
        while (leftInChunk == 0) {
            chunk = chunks.end();
            if (!chunks.next()) {
                return false;
            }
            if (chunks.tag() == XdfChunks.SAMPLES && chunks.stream() == stream.id()) {
                leftInChunk = chunks.count();
            }
        }
        boolean whole = leftInChunk > 0 && readStamp() && skipValues();
        leftInChunk--;
        if (!chunks.isCut() && (!whole || (leftInChunk == 0 && chunks.left() > 0))) {
            throw file.input().damaged("a chunk of the stream '" + stream.name() + "' does not fit its samples");
        }
        return whole;
    }

    private boolean readStamp() {
        int bytes = chunks.left() > 0 ? cursor.take(1).get() : -1;
        if (bytes == 0) {
            stamp += stream.statedRate() > 0 ? 1 / stream.statedRate() : 0;
        } else if (bytes == Double.BYTES && chunks.left() >= bytes) {
            stamp = cursor.take(bytes).getDouble();
        } else {
            return false;
        }
        return true;
    }

    private boolean skipValues() {
        values = cursor.position();
        BinarySamples.Type type = stream.numberType();
        for (int field = type == null ? stream.width() : 1; field > 0; field--) {
            long length = type == null ? chunks.count() : (long) type.bytes() * stream.width();
            if (length < 0 || length > chunks.left()) {
                return false;
            }
            cursor.seek(cursor.position() + length);
        }
        valuesEnd = cursor.position();
        return true;
    }

    /** Seconds, by the sender's clock. */
    double stamp() {
        return stamp;
    }

    /** Puts some channels' numbers into a column of a window. */
    void copy(int[] channels, double[][] window, int column) {
        BinarySamples.Type type = Objects.requireNonNull(stream.numberType());
        cursor.seek(values);
        ByteBuffer bytes = cursor.take((int) (valuesEnd - values));
        int bytesEach = type.bytes();
        for (int c = 0; c < channels.length; c++) {
            window[c][column] = BinarySamples.usable(type.read(bytes, bytes.position() + channels[c] * bytesEach));
        }
    }

    /** The values as a marker's text. */
    String text() {
        BinarySamples.Type type = stream.numberType();
        StringJoiner text = new StringJoiner(", ");
        cursor.seek(values);
        while (cursor.position() < Math.min(valuesEnd, values + MOST_TEXT_BYTES)) {
            if (type == null) {
                long length = chunks.count();
                text.add(cursor.takeUtf8((int) Math.min(length, MOST_TEXT_BYTES)));
            } else {
                ByteBuffer bytes = cursor.take(type.bytes());
                double code = type.read(bytes, bytes.position());
                text.add(code == Math.rint(code) ? Long.toString((long) code) : Float.toString((float) code));
            }
        }
        return text.toString();
    }
}
