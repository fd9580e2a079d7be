package org.specshift.cli;

import java.io.PrintWriter;
import org.specshift.task.Progress;

/** Progress on one line that is written over. It is for a terminal only, as it would clutter a log. */
final class ProgressLine implements Progress, AutoCloseable {
    private final PrintWriter err;
    private final boolean onTerminal;
    private String shown = "";

    ProgressLine(PrintWriter err, boolean onTerminal) {
        this.err = err;
        this.onTerminal = onTerminal;
    }

    @Override
    public void update(String stage, double fraction) {
        if (onTerminal) {
            show(stage + " " + (int) (100 * fraction) + "%");
        }
    }

    void clear() {
        show("");
    }

    @Override
    public void close() {
        clear();
    }

    private synchronized void show(String line) {
        if (!line.equals(shown)) {
            err.print(line + " ".repeat(Math.max(0, shown.length() - line.length())) + "\r");
            err.flush();
            shown = line;
        }
    }

    /** Java 22 to 24 have a console even where the output is redirected. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean onTerminal() {
        int java = Runtime.version().feature();
        return (java < 22 || java > 24) && System.console() != null;
    }
}
