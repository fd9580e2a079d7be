package org.specshift.io.decode;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;

/** A temporary folder for what must be unpacked or converted before it is read. */
public final class Scratch implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("specshift");

    public Scratch() throws IOException {
        folder.toFile().deleteOnExit();
    }

    public Path file(String name) {
        Path file = folder.resolve(name);
        file.toFile().deleteOnExit();
        return file;
    }

    /** A file that is still open outlives its name, except on Windows, where it goes at exit. */
    @Override
    public void close() {
        Arrays.stream(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .forEach(File::delete);
        folder.toFile().delete();
    }
}
