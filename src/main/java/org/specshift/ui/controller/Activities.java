package org.specshift.ui.controller;

import java.util.LinkedHashMap;
import java.util.Map;
import org.specshift.ui.model.Session;

/** Shows the progress of the newest of the jobs that are running. */
final class Activities {
    private final Session session;
    private final Map<Object, Session.Activity> running = new LinkedHashMap<>();

    Activities(Session session) {
        this.session = session;
    }

    /** A line of jobs whose progress is shown. */
    Jobs jobs() {
        Object line = new Object();
        return new Jobs(activity -> {
            running.compute(line, (key, before) -> activity);
            session.activity.set(
                    running.values().stream().reduce((older, newer) -> newer).orElse(null));
        });
    }
}
