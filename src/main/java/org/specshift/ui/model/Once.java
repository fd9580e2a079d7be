package org.specshift.ui.model;

import java.util.concurrent.Executor;

/** Runs an action once on the window's thread, after the present event, however often it is asked for meanwhile. */
public final class Once implements Runnable {
    private final Runnable action;
    private final Executor later;
    private boolean asked;

    public Once(Executor later, Runnable action) {
        this.later = later;
        this.action = action;
    }

    @Override
    public void run() {
        if (!asked) {
            asked = true;
            later.execute(() -> {
                asked = false;
                action.run();
            });
        }
    }
}
