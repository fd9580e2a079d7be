package org.specshift.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.specshift.recording.InputException;
import org.specshift.recording.Source;
import org.specshift.task.Progress;

/** Opens files. */
public final class Sources {
    private static final List<Format> FORMATS = List.of(new EdfFormat(), new TableFormat());

    private Sources() {}

    /** Opens one file, or several dated ones side by side. */
    public static Source open(List<String> names, Progress progress) {
        if (names.size() == 1) {
            return open(names.get(0), progress);
        }
        List<Source> parts = new ArrayList<>();
        try {
            names.forEach(name -> parts.add(open(name, progress)));
            return DateJoin.of(parts);
        } finally {
            parts.forEach(Source::close);
        }
    }

    /** Opens the file at a path as the user wrote it. */
    public static Source open(String name, Progress progress) {
        try {
            return open(Path.of(name), name, progress);
        } catch (InvalidPathException e) {
            throw new InputException(name, "This is not a path that the system can open.", "Check the name.");
        }
    }

    public static Source open(Path file, String name, Progress progress) {
        if (Files.isDirectory(file)) {
            throw new InputException(name, "This is a folder.", "Choose a file in it.");
        }
        try {
            byte[] head;
            try (InputStream in = Files.newInputStream(file)) {
                head = in.readNBytes(512);
            }
            if (head.length == 0) {
                throw new InputException(name, "The file is empty.", "Export or copy it again.");
            }
            for (Format format : FORMATS) {
                if (format.recognises(head)) {
                    return format.read(file, name, progress);
                }
            }
            throw new InputException(
                    name, "The file is not EDF, BDF or a text table.", "Export it as EDF or CSV from its own program.");
        } catch (NoSuchFileException e) {
            throw new InputException(name, "There is no such file.", "Check the path.");
        } catch (AccessDeniedException e) {
            throw new InputException(name, "You may not read the file.", "Check its permissions.");
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    name,
                    "The file is damaged or truncated, or cannot be read (" + e.getMessage() + ").",
                    "Export or copy it again.");
        }
    }

    /** Numbers repeated names and fills in empty ones. */
    static List<String> unique(List<String> names) {
        Set<String> taken = new LinkedHashSet<>();
        for (String name : names) {
            String base = name.isBlank() ? "Column " + (taken.size() + 1) : name;
            String candidate = base;
            for (int copy = 2; !taken.add(candidate); copy++) {
                candidate = base + " #" + copy;
            }
        }
        return List.copyOf(taken);
    }
}
