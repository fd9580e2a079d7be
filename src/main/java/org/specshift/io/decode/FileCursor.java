package org.specshift.io.decode;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** A buffered place in a file, for walking through many small fields. One instance serves one thread. */
public final class FileCursor {
    private static final int BYTES_PER_READ = 1 << 14;

    private final SharedFile file;
    private final long size;
    private final ByteOrder order;
    private ByteBuffer held = ByteBuffer.allocate(0);
    private long heldFrom;
    private long position;

    public FileCursor(SharedFile file, long size, ByteOrder order) {
        this.file = file;
        this.size = size;
        this.order = order;
    }

    public long position() {
        return position;
    }

    public void seek(long target) {
        position = target;
    }

    public long remaining() {
        return size - position;
    }

    /** Moves past some bytes, which must remain. They lie from the returned buffer's position, until the next call. */
    public ByteBuffer take(int length) {
        if (position < heldFrom || position + length > heldFrom + held.capacity()) {
            int count = (int) Math.max(length, Math.min(BYTES_PER_READ, remaining()));
            held = ByteBuffer.wrap(file.read(position, count)).order(order);
            heldFrom = position;
        }
        held.position((int) (position - heldFrom));
        position += length;
        return held;
    }

    public String takeUtf8(int length) {
        byte[] bytes = new byte[length];
        take(length).get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
