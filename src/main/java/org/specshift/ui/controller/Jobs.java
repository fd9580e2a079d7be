package org.specshift.ui.controller;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import org.specshift.task.Progress;
import org.specshift.ui.model.Session;

/** Runs one background job at a time: a new one cancels the last, whose result is then never delivered. */
final class Jobs {
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "specshift-job");
        thread.setDaemon(true);
        return thread;
    });

    private final Consumer<Session.@Nullable Activity> activity;
    private @Nullable Task<?> current;

    Jobs(Consumer<Session.@Nullable Activity> activity) {
        this.activity = activity;
    }

    <T> void run(Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
        cancel();
        Job<T> job = new Job<>(work);
        current = job;
        activity.accept(new Session.Activity("Working", 0));
        job.progressProperty().addListener((source, before, now) -> {
            if (job.equals(current)) {
                activity.accept(new Session.Activity(job.getMessage(), job.getProgress()));
            }
        });
        job.setOnSucceeded(event -> finish(job, () -> done.accept(job.getValue())));
        job.setOnFailed(event -> finish(job, () -> failed.accept(job.getException())));
        THREADS.execute(job);
    }

    boolean isRunning() {
        return current != null;
    }

    void cancel() {
        if (current != null) {
            current.cancel(false);
            current = null;
            activity.accept(null);
        }
    }

    private void finish(Task<?> job, Runnable outcome) {
        if (job.equals(current)) {
            current = null;
            activity.accept(null);
            outcome.run();
        }
    }

    private static final class Job<T> extends Task<T> {
        private final Function<Progress, T> work;

        Job(Function<Progress, T> work) {
            this.work = work;
        }

        @Override
        protected T call() {
            return work.apply(new Progress() {
                @Override
                public void update(String stage, double fraction) {
                    updateMessage(stage);
                    updateProgress(fraction, 1);
                }

                @Override
                public boolean cancelled() {
                    return isCancelled();
                }
            });
        }
    }
}
