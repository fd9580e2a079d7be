package org.specshift.io.decode;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.specshift.recording.InputException;

/** Positional reads for many threads. Unlike a file channel, it stays open when one of them is interrupted. */
public final class SharedFile {
    private static final ThreadLocal<byte[]> BUFFER = ThreadLocal.withInitial(() -> new byte[0]);

    private final RandomAccessFile file;
    private final String name;

    public SharedFile(Path path, String name) throws IOException {
        file = new RandomAccessFile(path.toFile(), "r");
        this.name = name;
    }

    public byte[] read(long position, int length) {
        return fill(new byte[length], position, length);
    }

    /** The bytes at the start of this thread's buffer, which holds them until the thread borrows again. */
    public byte[] borrow(long position, int length) {
        if (BUFFER.get().length < length) {
            BUFFER.set(new byte[length]);
        }
        return fill(BUFFER.get(), position, length);
    }

    private synchronized byte[] fill(byte[] bytes, long position, int length) {
        try {
            file.seek(position);
            file.readFully(bytes, 0, length);
        } catch (IOException e) {
            throw new InputException(name, "The file was closed, cut short or removed while in use.", "Open it again.");
        }
        return bytes;
    }

    public synchronized void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
