package org.specshift.ui.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Recipe;
import org.specshift.analysis.Review;
import org.specshift.detect.Detection;
import org.specshift.export.SavedAnalysis;
import org.specshift.figure.Viewport;
import org.specshift.io.AtomicFile;
import org.specshift.recording.Annotation;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.ui.model.Dialogs;
import org.specshift.ui.model.Session;

/** Saves the analysis, reads one back, and keeps edits from being lost. */
final class SavingController {
    /** An analysis that was read, and whether its sources differ from those that it was saved with. */
    record Reopened(SavedAnalysis saved, boolean changed) {}

    private final Session session;
    private final Dialogs dialogs;
    private final RecentFiles recent;
    private final Jobs jobs;
    private @Nullable Reopened reopening;

    SavingController(Session session, Dialogs dialogs, RecentFiles recent, Jobs jobs) {
        this.session = session;
        this.dialogs = dialogs;
        this.recent = recent;
        this.jobs = jobs;
    }

    void save(Runnable then) {
        Session.Document open = session.document.get();
        Detection found = session.found.get();
        if (open == null || found == null || open.files().isEmpty()) {
            dialogs.error(
                    "Only the result of a detection on a file can be saved as an analysis. Open a file and click Detect, or export the points.");
            return;
        }
        Recipe recipe = new Recipe(open.files(), open.options(), open.preparation(), session.answered.get());
        Review review = session.review.get();
        List<Annotation> events = session.events.get();
        Viewport view = session.viewport.get();
        dialogs.fileToSave(open.stem() + "." + SavedAnalysis.EXTENSION)
                .map(file -> AtomicFile.extension(file).equals(SavedAnalysis.EXTENSION)
                        ? file
                        : Path.of(file + "." + SavedAnalysis.EXTENSION))
                .ifPresent(file -> jobs.run(
                        progress -> {
                            SavedAnalysis.write(file, recipe, open.recording(), found, review, events, view);
                            recent.add(file.toString());
                            return "Saved " + file;
                        },
                        status -> {
                            session.savedReview.set(review);
                            session.status.set(status);
                            then.run();
                        },
                        failure -> dialogs.error(InputException.explain(file.toString(), failure))));
    }

    /** Runs what would discard the edits, once they are saved or the user gives them up. */
    void whenSafe(Runnable discarding) {
        if (session.review.get().equals(session.savedReview.get())) {
            discarding.run();
        } else {
            dialogs.saveEdits().ifPresent(wanted -> {
                if (wanted) {
                    save(discarding);
                } else {
                    discarding.run();
                }
            });
        }
    }

    void read(String file, Consumer<Reopened> done) {
        Consumer<Throwable> failed = failure -> dialogs.error(InputException.explain(file, failure));
        jobs.run(
                progress -> SavedAnalysis.read(Path.of(file)),
                saved -> {
                    SavedAnalysis located = saved.sourcesExist()
                            ? saved
                            : saved.withFiles(dialogs.locate(saved.recipe().files()));
                    if (located.sourcesExist()) {
                        jobs.run(
                                progress -> {
                                    recent.add(file);
                                    return new Reopened(located, located.sourcesChanged());
                                },
                                done,
                                failed);
                    }
                },
                failed);
    }

    /** Notes the analysis that the file being opened belongs to, or that it belongs to none. */
    void expect(@Nullable Reopened read) {
        reopening = read;
    }

    @Nullable
    SavedAnalysis reopening() {
        return reopening == null ? null : reopening.saved;
    }

    /** Keeps the saved points that were not found again. Returns what the user should know of that. */
    String finishReopening(Detection detection, Recording recording) {
        Reopened read = reopening;
        reopening = null;
        if (read == null) {
            return "";
        }
        Review review = read.saved().reviewFor(detection, recording);
        session.reviewing.restart(review);
        return (read.changed() ? "The source has changed since the analysis was saved. " : "")
                + (review.equals(read.saved().review())
                        ? ""
                        : "Saved points that were not found again are marked 'saved'. ");
    }
}
