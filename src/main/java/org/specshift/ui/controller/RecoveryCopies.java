package org.specshift.ui.controller;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.specshift.analysis.Recipe;

/** Copies of unsaved work, one for each running window, in a folder. A copy's name says which process keeps it. */
record RecoveryCopies(Path folder) {
    private static final Pattern NAME = Pattern.compile("(\\d{1,18})-(\\d{1,18})\\." + Recipe.SAVED_EXTENSION);

    /** In seconds: two processes may work out the start of a third a little differently. */
    private static final long CLOCK_SLACK = 2;

    Path own() {
        return folder.resolve(
                ProcessHandle.current().pid() + "-" + started(ProcessHandle.current()) + "." + Recipe.SAVED_EXTENSION);
    }

    /** Those whose process is gone, newest first. */
    List<Path> abandoned() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(RecoveryCopies::isAbandoned)
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    private static boolean isAbandoned(Path file) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(1)))
                        .filter(process -> Math.abs(started(process) - Long.parseLong(name.group(2))) <= CLOCK_SLACK)
                        .isEmpty();
    }

    /** The start time tells a process from a later one that has its number. */
    private static long started(ProcessHandle process) {
        return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }
}
