package org.specshift.ui.controller;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.SavedAnalysis;
import org.specshift.analysis.Work;
import org.specshift.recording.InputException;
import org.specshift.text.Messages;
import org.specshift.ui.model.Session;

/** Keeps a copy of the work for as long as it is unsaved, and offers those that a crash left behind. */
final class RecoveryController {
    private final Context context;
    private final Session session;
    private final RecoveryCopies copies;
    private final JobQueue writes;

    /** Whether a copy is waiting its turn, which will take the work as it is by then. */
    private boolean due;

    private boolean closed;

    /** A copy that was recovered. It goes once this window's own has taken its place. */
    private @Nullable Path adopted;

    RecoveryController(Context context, RecoveryCopies copies) {
        this.context = context;
        this.copies = copies;
        session = context.session();
        writes = new JobQueue(context.unseenJobs());
    }

    void follow() {
        Stream.of(session.unsaved, session.analysis, session.events)
                .forEach(value -> value.addListener((source, before, now) -> renew()));
    }

    void offer(Consumer<SavedAnalysis> open) {
        context.unseenJobs()
                .run(
                        progress -> copies.abandoned(),
                        abandoned -> {
                            for (Path file : abandoned) {
                                SavedAnalysis saved = readable(file);
                                Optional<Boolean> wanted = saved == null
                                        ? Optional.empty()
                                        : context.dialogs()
                                                .recover(saved.recipe().name());
                                if (saved != null && wanted.equals(Optional.of(true))) {
                                    open.accept(saved);
                                    return;
                                }
                                wanted.ifPresent(
                                        discarded -> writes.add(progress -> delete(file), done -> {}, failure -> {}));
                            }
                        },
                        context.complaining("The recovery copy"));
    }

    void adopt(Path copy) {
        adopted = copy;
        renew();
    }

    /** The work is saved or given up, so its copy goes. */
    void close(Runnable then) {
        closed = true;
        renew();
        writes.then(then);
    }

    /** One that cannot be read is left alone: a newer release may have written it. */
    private static @Nullable SavedAnalysis readable(Path file) {
        try {
            return SavedAnalysis.read(file);
        } catch (InputException unreadable) {
            return null;
        }
    }

    private void renew() {
        if (!due) {
            due = true;
            writes.then(this::write);
        }
    }

    private void write() {
        due = false;
        Optional<Work> work = session.unsaved.get() && !closed ? session.work() : Optional.empty();
        Path standsFor = session.file.get();
        Path replaced = adopted;
        adopted = null;
        writes.add(
                progress -> {
                    if (work.isPresent()) {
                        var unusedMade = copies.folder().toFile().mkdirs();
                        WorkFiles.writeCopy(copies.own(), work.get(), standsFor);
                    }
                    return (work.isPresent() || delete(copies.own())) && (replaced == null || delete(replaced));
                },
                done -> {},
                failure -> session.status.say(
                        "No recovery copy is being kept. " + Messages.inWindow("The recovery copy", failure)));
    }

    /** Returns whether it is gone. */
    private static boolean delete(Path copy) {

        return copy.toFile().delete() || !Files.exists(copy);
    }
}
