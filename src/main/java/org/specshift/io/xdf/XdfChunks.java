package org.specshift.io.xdf;

import java.nio.ByteOrder;
import org.specshift.io.decode.FileCursor;
import org.specshift.io.decode.SharedFile;

/** Steps through the chunks of an XDF file. One instance serves one thread. */
final class XdfChunks {
    static final int FILE_HEADER = 1;
    static final int STREAM_HEADER = 2;
    static final int SAMPLES = 3;
    static final int CLOCK_OFFSET = 4;

    /** After the four letters that name the format. */
    static final long FIRST = 4;

    private final FileCursor cursor;
    private final long size;
    private long end;
    private int tag;
    private int stream;
    private boolean cut;

    /** Stands before the chunk at a position. */
    XdfChunks(SharedFile file, long size, long position) {
        cursor = new FileCursor(file, size, ByteOrder.LITTLE_ENDIAN);
        this.size = size;
        end = position;
    }

    /** Moves to the next chunk's content; false at the end of the file, or where no chunk begins. */
    boolean next() {
        long start = end;
        cursor.seek(start);
        end = size;
        long length = count();
        if (length < Short.BYTES || left() < Short.BYTES) {
            end = start;
            return false;
        }
        cut = length > left();
        end = cursor.position() + Math.min(length, left());
        tag = cursor.take(Short.BYTES).getChar();
        if (tag == STREAM_HEADER || tag == SAMPLES || tag == CLOCK_OFFSET) {
            if (left() < Integer.BYTES) {
                end = start;
                return false;
            }
            stream = cursor.take(Integer.BYTES).getInt();
        }
        return true;
    }

    /** Reads a count, which its own width precedes; negative if the chunk holds none here. */
    long count() {
        int width = left() > 0 ? cursor.take(1).get() : 0;
        return switch (width > left() ? 0 : width) {
            case 1 -> Byte.toUnsignedLong(cursor.take(1).get());
            case 4 -> Integer.toUnsignedLong(cursor.take(4).getInt());
            case 8 -> cursor.take(8).getLong();
            default -> -1;
        };
    }

    FileCursor cursor() {
        return cursor;
    }

    /** The bytes of this chunk that are still to read. */
    long left() {
        return end - cursor.position();
    }

    long end() {
        return end;
    }

    int tag() {
        return tag;
    }

    int stream() {
        return stream;
    }

    /** Whether the last chunk found claims more than the file holds. */
    boolean isCut() {
        return cut;
    }
}
