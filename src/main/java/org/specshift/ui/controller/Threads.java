package org.specshift.ui.controller;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import javafx.application.Platform;

/** Where work runs, and where its outcome is handed to the session. A test passes queues that it drives by hand. */
public record Threads(Executor background, Executor foreground) {
    public static Threads ofJavaFx() {
        return new Threads(
                Executors.newCachedThreadPool(work -> {
                    Thread thread = new Thread(work, "specshift-job");
                    thread.setDaemon(true);
                    return thread;
                }),
                Platform::runLater);
    }
}
