package org.specshift.ui.controller;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specshift.detect.Settings;
import org.specshift.recording.InputException;
import org.specshift.ui.model.Session;

/** Keeps the compared lanes up to date with the recording and the settings. */
final class CompareController {
    private final Session session;
    private final Jobs jobs;

    CompareController(Session session, Jobs jobs) {
        this.session = session;
        this.jobs = jobs;
        Stream.of(session.compared, session.settings)
                .forEach(property -> property.addListener((source, before, now) -> update()));
    }

    void cancel() {
        if (jobs.isRunning()) {
            session.compared.set(List.of());
        }
    }

    void update() {
        Session.Document open = session.document.get();
        Settings shared = session.settings.get();
        List<Settings> lanes = session.compared.get().stream()
                .map(lane -> shared.withMethod(lane.method()).withComponent(lane.component()))
                .toList();
        if (open == null || lanes.isEmpty()) {
            jobs.cancel();
            session.lanes.set(List.of());
            return;
        }
        jobs.run(
                progress -> IntStream.range(0, lanes.size())
                        .mapToObj(i -> open.analysis()
                                .run(lanes.get(i), progress.part(i / (double) lanes.size(), (i + 1.0) / lanes.size())))
                        .toList(),
                session.lanes::set,
                failure -> {
                    session.lanes.set(List.of());
                    session.status.set(InputException.explain(open.recording().name(), failure));
                });
    }
}
