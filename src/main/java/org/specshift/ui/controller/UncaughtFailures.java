package org.specshift.ui.controller;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javafx.application.Platform;
import org.specshift.text.Messages;
import org.specshift.ui.model.Dialogs;

/** Logs and shows a failure that nothing else caught. One that repeats, as in drawing each frame, is shown once. */
public final class UncaughtFailures implements Thread.UncaughtExceptionHandler {
    private final Dialogs dialogs;
    private final Set<String> seen = ConcurrentHashMap.newKeySet();

    public UncaughtFailures(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        if (seen.add(failure.getClass() + " "
                + Arrays.stream(failure.getStackTrace()).findFirst())) {
            String message = Messages.inWindow("The window", failure);
            Platform.runLater(() -> dialogs.error(message));
        }
    }
}
