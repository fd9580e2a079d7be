package org.specshift.ui.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the status bar says: the latest message, and the newest of the jobs that are running. */
public final class Status {
    public record Activity(String stage, double fraction) {}

    public final Published<String> message;
    public final Published<@Nullable Activity> activity;

    private final Map<Object, Activity> running = new LinkedHashMap<>();

    Status(Transitions transitions) {
        message = transitions.publish("");
        activity = transitions.publishNone();
    }

    public void say(String text) {
        message.set(text);
    }

    /** Null says that a line of jobs is idle. */
    public void report(Object line, @Nullable Activity now) {
        running.compute(line, (key, before) -> now);
        activity.set(running.values().stream().reduce((older, newer) -> newer).orElse(null));
    }
}
