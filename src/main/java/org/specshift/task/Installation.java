package org.specshift.task;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;

/** What this copy of SpecShift is, and where it keeps things. */
public final class Installation {
    private Installation() {}

    public static Path userFolder() {
        return Path.of(System.getProperty("user.home"), ".specshift");
    }

    public static String version() {
        try (InputStream in = Objects.requireNonNull(Installation.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
