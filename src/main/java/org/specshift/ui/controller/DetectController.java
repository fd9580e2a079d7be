package org.specshift.ui.controller;

import java.util.Objects;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.specshift.detect.Settings;
import org.specshift.export.SavedAnalysis;
import org.specshift.figure.Envelope;
import org.specshift.figure.Figure;
import org.specshift.figure.Wording;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.ui.model.Session;

/** Detects on request, and from then on whenever a setting or the preparation changes. */
final class DetectController {
    private final Session session;
    private final SavingController saving;
    private final Jobs detecting;
    private boolean live;

    DetectController(Session session, SavingController saving, Jobs detecting) {
        this.session = session;
        this.saving = saving;
        this.detecting = detecting;
        session.settings.addListener((source, before, now) -> {
            if (live) {
                detect();
            }
        });
    }

    /** Follows a new document. Another file starts from its saved settings, or the defaults. */
    void follow(boolean sameFile) {
        detecting.cancel();
        live &= sameFile;
        SavedAnalysis saved = saving.reopening();
        if (!sameFile) {
            session.settings.set(
                    saved == null
                            ? Settings.of(session.settings.get().method())
                            : saved.recipe().settings());
        }
        if (live || saved != null) {
            detect();
        }
    }

    void detect() {
        Session.Document open = session.document.get();
        if (open == null) {
            return;
        }
        live = true;
        Settings settings = session.settings.get();
        Consumer<Throwable> failed = failure -> {
            session.clearResult();
            session.status.set(InputException.explain(open.recording().name(), failure));
            session.failure.set(session.status.get());
        };
        detecting.run(
                progress -> open.analysis()
                        .run(
                                settings,
                                progress,
                                draft -> Platform.runLater(() -> {
                                    if (!progress.cancelled()) {
                                        session.draft.set(draft);
                                    }
                                })),
                detection -> {
                    Recording components = Figure.seriesToDraw(detection).orElse(null);
                    Envelope drawn = session.series.get();
                    boolean sameSeries = drawn != null && drawn.recording().equals(components);
                    session.selected.set(null);
                    session.series.set(sameSeries ? drawn : null);
                    session.answered.set(settings);
                    session.found.set(detection);
                    session.draft.set(null);
                    String note = saving.finishReopening(detection, open.recording());
                    Objects.requireNonNull(session.detection.get()).points().stream()
                            .filter(point -> point.rank() == 1 && point.detail() != null)
                            .forEach(session.selected::set);
                    session.status.set(note + Wording.settings(open.recording(), detection));
                    if (components != null && !sameSeries) {
                        detecting.run(progress -> Envelope.of(components, progress), session.series::set, failed);
                    }
                },
                failed);
    }

    void cancel() {
        detecting.cancel();
        session.draft.set(null);
        // The result on show would no longer be that of the settings on show.
        if (!session.settings.get().equals(session.answered.get())) {
            session.clearResult();
        }
    }
}
