package org.specshift.io;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.specshift.recording.InputException;

/** Positional reads for many threads. Unlike a file channel, it stays open when one of them is interrupted. */
final class SharedFile {
    private final RandomAccessFile file;
    private final String name;

    SharedFile(Path path, String name) throws IOException {
        file = new RandomAccessFile(path.toFile(), "r");
        this.name = name;
    }

    synchronized byte[] read(long position, int length) {
        byte[] bytes = new byte[length];
        try {
            file.seek(position);
            file.readFully(bytes);
        } catch (IOException e) {
            throw new InputException(name, "The file was closed, cut short or removed while in use.", "Open it again.");
        }
        return bytes;
    }

    synchronized void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
