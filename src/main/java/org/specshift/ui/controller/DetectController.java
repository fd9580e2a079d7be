package org.specshift.ui.controller;

import java.util.function.Consumer;
import org.specshift.analysis.Detectors;
import org.specshift.analysis.Document;
import org.specshift.detect.Settings;
import org.specshift.figure.Envelope;
import org.specshift.figure.Figure;
import org.specshift.text.Messages;
import org.specshift.ui.model.Session;

/** Detects on request, and from then on whenever a setting or the preparation changes. */
final class DetectController {
    private final Session session;

    private final Jobs jobs;
    private boolean live;

    DetectController(Context context) {
        session = context.session();

        jobs = context.jobs();
    }

    /** Follows a new document, or new settings for the same file. */
    void follow(boolean sameFile) {
        jobs.cancel();
        // Saved findings stay as they are until something is changed.
        live = sameFile ? live : session.analysis.get() != null;
        if (live && sameFile) {
            detect();
        }
    }

    void detect() {
        Document open = session.document.get();
        if (open == null) {
            return;
        }
        live = true;
        Settings settings = Detectors.effective(session.settings.get());
        Consumer<Throwable> failed = failure ->
                session.detectionFailed(Messages.inWindow(open.recording().name(), failure));
        jobs.run(
                progress -> open.analyse(
                        settings, progress, draft -> jobs.meanwhile(progress, () -> session.drafted(draft))),
                found -> {
                    session.detected(found);

                    Figure.seriesToDraw(found)
                            .filter(series -> session.display.series.get() == null)
                            .ifPresent(series -> jobs.run(
                                    progress -> Envelope.of(series, progress), session.display::showSeries, failed));
                },
                failed);
    }

    void cancel() {
        jobs.cancel();
        session.detectionCancelled();
    }
}
