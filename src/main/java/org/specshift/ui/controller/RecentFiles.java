package org.specshift.ui.controller;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specshift.io.write.AtomicFile;
import org.specshift.recording.InputException;

/** The files opened last, newest first: a version line, then a path a line. */
record RecentFiles(Path store) {
    private static final String VERSION = "specshift-recent 1";
    private static final int KEPT = 5;

    List<String> read() {
        try {
            List<String> lines = Files.readAllLines(store);
            return lines.indexOf(VERSION) == 0 ? lines.subList(1, lines.size()) : List.of();
        } catch (IOException e) {
            return List.of();
        }
    }

    /** The list is a convenience, so failing to keep it must not stop a file from opening. */
    boolean add(String file) {
        try {
            Files.createDirectories(store.toAbsolutePath().getParent());
            Stream<String> paths = Stream.concat(
                    Stream.of(Path.of(file).toAbsolutePath().normalize().toString()), read().stream());
            AtomicFile.write(
                    store, paths.distinct().limit(KEPT).collect(Collectors.joining("\n", VERSION + "\n", "\n")));
            return true;
        } catch (IOException | InputException e) {
            return false;
        }
    }
}
