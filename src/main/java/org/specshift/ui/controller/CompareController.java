package org.specshift.ui.controller;

import java.util.List;
import java.util.stream.IntStream;
import org.specshift.analysis.Detectors;
import org.specshift.analysis.Document;
import org.specshift.detect.Settings;
import org.specshift.text.Messages;
import org.specshift.ui.model.Session;

/** Keeps the compared lanes up to date with the recording and the settings. */
final class CompareController {
    private final Session session;
    private final Jobs jobs;

    CompareController(Context context) {
        session = context.session();
        jobs = context.jobs();
    }

    void compare(List<Settings> lanes) {
        session.comparing(lanes);
        update();
    }

    void cancel() {
        if (jobs.isRunning()) {
            compare(List.of());
        }
    }

    void update() {
        Document open = session.document.get();
        Settings shared = session.settings.get();
        List<Settings> lanes = session.compared.get().stream()
                .map(lane ->
                        Detectors.effective(shared.withMethod(lane.method()).withComponent(lane.component())))
                .toList();
        if (open == null || lanes.isEmpty()) {
            jobs.cancel();
            session.lanesReady(List.of());
            return;
        }
        jobs.run(
                progress -> IntStream.range(0, lanes.size())
                        .mapToObj(i -> open.analyse(
                                lanes.get(i), progress.part(i / (double) lanes.size(), (i + 1.0) / lanes.size())))
                        .toList(),
                session::lanesReady,
                failure -> {
                    session.lanesReady(List.of());
                    session.status.say(Messages.inWindow(open.recording().name(), failure));
                });
    }
}
