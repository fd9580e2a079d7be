package org.specshift.ui.controller;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Review;
import org.specshift.analysis.SavedAnalysis;
import org.specshift.analysis.Viewport;
import org.specshift.export.ResultJson;
import org.specshift.io.write.AtomicFile;
import org.specshift.text.Messages;
import org.specshift.text.Names;
import org.specshift.text.ResultWording;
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

    SavingController(Context context, RecentFiles recent) {
        session = context.session();
        dialogs = context.dialogs();
        this.recent = recent;
        jobs = context.jobs();
    }

    void save(Runnable then) {
        Analysis analysis = session.analysis.get();
        if (analysis == null || analysis.recipe().files().isEmpty()) {
            dialogs.error(
                    "Only the result of a detection on a file can be saved as an analysis. Open a file and click Detect, or export the points.");
            return;
        }
        Viewport view = session.display.viewport.get();
        dialogs.fileToSave(Names.stem(analysis.recording().name()) + "." + SavedAnalysis.EXTENSION)
                .map(file -> AtomicFile.extension(file).equals(SavedAnalysis.EXTENSION)
                        ? file
                        : Path.of(file + "." + SavedAnalysis.EXTENSION))
                .ifPresent(file -> jobs.run(
                        progress -> {
                            SavedAnalysis.write(file, analysis, ResultJson.points(analysis.with(Review.NONE)), view);
                            recent.add(file.toString());
                            return "Saved " + file;
                        },
                        status -> {
                            session.reviewing.savedAs(analysis.review());
                            session.status.say(status);
                            then.run();
                        },
                        failure -> dialogs.error(Messages.inWindow(file.toString(), failure))));
    }

    /** Runs what would discard the edits, once they are saved or the user gives them up. */
    void whenSafe(Runnable discarding) {
        if (session.reviewing.isSaved()) {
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
        Consumer<Throwable> failed = failure -> dialogs.error(Messages.inWindow(file, failure));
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

    /** Keeps the saved points that were not found again. Says what the user should know of that. */
    void finishReopening(Analysis found) {
        Reopened read = reopening;
        reopening = null;
        if (read == null) {
            return;
        }
        Review review = read.saved().reviewFor(found);
        session.reviewing.restart(review);
        session.status.say((read.changed() ? "The source has changed since the analysis was saved. " : "")
                + (review.equals(read.saved().review())
                        ? ""
                        : "Saved points that were not found again are marked 'saved'. ")
                + ResultWording.settings(found));
    }
}
