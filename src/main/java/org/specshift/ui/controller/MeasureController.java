package org.specshift.ui.controller;

import org.specshift.text.Messages;
import org.specshift.ui.model.Session;

/** Renews, in the background, whatever of the analysis an edit has outdated. */
final class MeasureController {
    private final Session session;
    private final Jobs jobs;

    MeasureController(Context context) {
        session = context.session();
        jobs = context.jobs();
    }

    void follow() {
        session.analysis.addListener((source, before, now) -> {
            jobs.cancel();
            if (now != null && !now.isMeasured()) {
                jobs.run(
                        now::measured,
                        session::measured,
                        failure -> session.status.say(
                                Messages.inWindow(now.recording().name(), failure)));
            }
        });
    }
}
