package org.specshift.ui.controller;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Recipe;
import org.specshift.analysis.Work;
import org.specshift.io.write.AtomicFile;
import org.specshift.io.write.Inputs;
import org.specshift.text.Names;
import org.specshift.ui.model.Session;

/** Saves the work, and keeps it from being lost. */
final class SavingController {
    private final Context context;
    private final Session session;
    private final RecentFiles recent;
    private final JobQueue writes;

    SavingController(Context context, RecentFiles recent, JobQueue writes) {
        this.context = context;
        this.recent = recent;
        this.writes = writes;
        session = context.session();
    }

    void save(boolean askName, Runnable then) {
        Path known = session.file.get();
        session.recording()
                .flatMap(open -> known != null && !askName
                        ? Optional.of(known)
                        : context.dialogs().fileToSave(Names.stem(open.name()) + "." + Recipe.SAVED_EXTENSION))
                .map(file -> AtomicFile.extension(file).equals(Recipe.SAVED_EXTENSION)
                        ? file
                        : Path.of(file + "." + Recipe.SAVED_EXTENSION))
                .ifPresent(file -> write(file, then));
    }

    /** Runs what would discard the work, once that is saved or the user gives it up, and nothing is being written. */
    void whenSafe(Runnable discarding) {
        whenSafe(null, discarding);
    }

    /** The same, with no question about edits that the user has given up already. */
    void whenSafe(Session.@Nullable Contents given, Runnable discarding) {
        writes.then(() -> {
            Session.Contents now = session.contents();
            if (!session.unsaved.get()
                    || (given != null
                            && given.review().equals(now.review())
                            && given.events().equals(now.events()))) {
                discarding.run();
            } else {
                context.dialogs().saveEdits().ifPresent(wanted -> {
                    if (wanted) {
                        // The user may edit on while it is written.
                        save(false, () -> whenSafe(discarding));
                    } else {
                        discarding.run();
                    }
                });
            }
        });
    }

    private void write(Path file, Runnable then) {
        Work work = session.work().orElseThrow();
        Session.Contents contents = session.contents();
        Inputs inputs = session.inputs();
        writes.add(
                progress -> {
                    inputs.requireNoneIs(file);
                    WorkFiles.write(file, work);
                    return recent.add(file.toString());
                },
                remembered -> {
                    session.saved(file, contents);
                    session.status.say("Saved " + file);
                    then.run();
                },
                context.complaining(file.toString()));
    }
}
