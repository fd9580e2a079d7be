package org.specshift.ui.model;

import javafx.application.Platform;

/** Runs an action once on the JavaFX thread, after the present event, however often it is asked for meanwhile. */
public final class Once implements Runnable {
    private final Runnable action;
    private boolean asked;

    public Once(Runnable action) {
        this.action = action;
    }

    @Override
    public void run() {
        if (!asked) {
            asked = true;
            Platform.runLater(() -> {
                asked = false;
                action.run();
            });
        }
    }
}
