package org.specshift.ui.controller;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.specshift.io.write.AtomicFile;
import org.specshift.recording.InputException;
import org.specshift.ui.model.Layout;
import org.specshift.ui.model.Session;

/** Keeps the window's layout and theme from one start to the next. */
public record SavedLayout(Path file) {
    // The side panels' widths have a line of their own, which may be absent.
    private static final Pattern LINES = Pattern.compile(
            "specshift-layout 1 (\\d{3,5}) (\\d{3,5}) (light|dark)\\s*(?:sides (\\d{1,4}) (\\d{1,4})\\s*)?");

    /** Leaves the session as it is where nothing was saved, or it cannot be read. */
    public void restore(Session session) {
        Matcher saved = LINES.matcher(text());
        if (saved.matches()) {
            boolean sides = saved.group(4) != null;
            session.display.arrange(new Layout(
                    Integer.parseInt(saved.group(1)),
                    Integer.parseInt(saved.group(2)),
                    sides ? Integer.parseInt(saved.group(4)) : Layout.USUAL.left(),
                    sides ? Integer.parseInt(saved.group(5)) : Layout.USUAL.right()));
            session.display.darken(saved.group(3).equals("dark"));
        }
    }

    public void keep(Session session) {
        Layout layout = session.display.layout.get();
        try {
            Files.createDirectories(file.resolveSibling(""));
            AtomicFile.write(
                    file,
                    String.format(
                            Locale.ROOT,
                            "specshift-layout 1 %.0f %.0f %s\nsides %.0f %.0f\n",
                            layout.width(),
                            layout.height(),
                            session.display.dark.get() ? "dark" : "light",
                            layout.left(),
                            layout.right()));
        } catch (IOException | InputException e) {
            System.err.println("The window's layout was not saved: " + e.getMessage());
        }
    }

    private String text() {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            return "";
        }
    }
}
