package org.specshift.task;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;

/** Keeps the details of unexpected failures, for a report. */
public final class ErrorLog {
    private static final long MOST_BYTES = 1 << 20;

    private ErrorLog() {}

    /** Adds a failure, and returns the log's path; empty if it cannot be written. A full log becomes the one old copy. */
    public static synchronized Optional<Path> add(String doing, Throwable failure) {
        Path file = Installation.userFolder().resolve("errors.log");
        StringWriter entry = new StringWriter();
        PrintWriter out = new PrintWriter(entry);
        out.println(Instant.now() + ", SpecShift " + Installation.version() + ", Java " + Runtime.version() + ", "
                + System.getProperty("os.name") + ": " + doing);
        failure.printStackTrace(out);
        try {
            Files.createDirectories(Installation.userFolder());
            if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
                Files.move(file, file.resolveSibling("errors.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            return Optional.of(
                    Files.writeString(file, entry.toString(), StandardOpenOption.CREATE, StandardOpenOption.APPEND));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
