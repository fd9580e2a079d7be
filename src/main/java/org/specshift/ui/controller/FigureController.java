package org.specshift.ui.controller;

import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.specshift.detect.Detection;
import org.specshift.recording.InputException;
import org.specshift.ui.model.Once;
import org.specshift.ui.model.Session;

/** Rebuilds the chart in the background whenever what it shows changes. */
final class FigureController {
    private final Session session;
    private final Jobs jobs = new Jobs(activity -> {});
    private final Once soon = new Once(this::draw);
    private boolean outdated;

    FigureController(Session session) {
        this.session = session;
        // A new file or result cancels the chart in the making; a new view waits for it, so that dragging keeps
        // drawing.
        Stream.of(session.traces, session.detection, session.draft, session.lanes)
                .forEach(property -> property.addListener((source, before, now) -> {
                    jobs.cancel();
                    outdate();
                }));
        Stream.<ObservableValue<?>>of(
                        session.series,
                        session.viewport,
                        session.selected,
                        session.figureWidth,
                        session.dark,
                        session.levels,
                        session.channelHeatmap,
                        session.events)
                .forEach(property -> property.addListener((source, before, now) -> outdate()));
    }

    private void outdate() {
        outdated = true;
        session.drawing.set(true);
        soon.run();
    }

    private void draw() {
        if (outdated && !jobs.isRunning()) {
            outdated = false;
            int width = session.figureWidth.get();
            Detection draft = session.draft.get();
            session.figure()
                    .map(figure -> draft == null ? figure : figure.drafted(draft))
                    .ifPresent(figure -> jobs.run(
                            progress -> figure.chart(width, false),
                            chart -> {
                                session.chart.set(chart);
                                draw();
                            },
                            failure -> {
                                session.status.set(InputException.explain(
                                        figure.recording().name(), failure));
                                draw();
                            }));
        }
        session.drawing.set(jobs.isRunning());
    }
}
