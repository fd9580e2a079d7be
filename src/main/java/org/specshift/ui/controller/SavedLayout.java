package org.specshift.ui.controller;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.specshift.io.AtomicFile;
import org.specshift.recording.InputException;

/** The window's size and theme, as they were when it was last closed. */
public record SavedLayout(double width, double height, boolean dark) {
    private static final Pattern LINE = Pattern.compile("specshift-layout 1 (\\d{3,5}) (\\d{3,5}) (light|dark)\\s*");
    private static final SavedLayout USUAL = new SavedLayout(1560, 1020, false);

    /** The usual layout, where none was saved or it cannot be read. */
    public static SavedLayout read(Path file) {
        try {
            Matcher line = LINE.matcher(Files.readString(file));
            return line.matches()
                    ? new SavedLayout(
                            Integer.parseInt(line.group(1)),
                            Integer.parseInt(line.group(2)),
                            line.group(3).equals("dark"))
                    : USUAL;
        } catch (IOException e) {
            return USUAL;
        }
    }

    public void write(Path file) {
        try {
            Files.createDirectories(file.resolveSibling(""));
            AtomicFile.write(
                    file,
                    "specshift-layout 1 " + Math.round(width) + " " + Math.round(height)
                            + (dark ? " dark\n" : " light\n"));
        } catch (IOException | InputException e) {
            System.err.println("The window's layout was not saved: " + e.getMessage());
        }
    }
}
