package org.specshift.ui.controller;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Document;
import org.specshift.analysis.Recipe;
import org.specshift.analysis.SavedAnalysis;
import org.specshift.detect.Settings;
import org.specshift.figure.Envelope;
import org.specshift.io.ImportOptions;
import org.specshift.io.open.Sources;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.prepare.Preparation;
import org.specshift.simulate.Scenario;
import org.specshift.task.Progress;
import org.specshift.text.Messages;
import org.specshift.ui.model.Session;

/** Opens files and prepares them, in the background. */
final class OpeningController {
    /** Hears of each document that is shown. */
    interface Listener {
        void shown(boolean sameFile);
    }

    private record Opened(Document document, Envelope traces) {}

    private final Context context;
    private final Session session;
    private final RecentFiles recent;
    private final SavingController saving;
    private final ImportController importing;
    private final Listener listener;
    private final Jobs opening;
    private final Jobs drawing;

    /** A source that is read, but not yet on show. */
    private @Nullable Source pending;

    /** A preparation of the open file that has yet to take effect. */
    private @Nullable Preparation asked;

    OpeningController(
            Context context,
            RecentFiles recent,
            SavingController saving,
            ImportController importing,
            Listener listener) {
        this.context = context;
        this.recent = recent;
        this.saving = saving;
        this.importing = importing;
        this.listener = listener;
        session = context.session();
        opening = context.jobs();
        drawing = context.jobs();
    }

    void cancel() {
        opening.cancel();
        drawing.cancel();
        abandon();
    }

    void open(List<String> files) {
        if (files.size() == 1 && files.get(0).endsWith("." + SavedAnalysis.EXTENSION)) {
            saving.read(files.get(0), read -> open(read.saved().recipe(), read));
        } else if (!files.isEmpty()) {
            open(Recipe.of(files), null);
        }
    }

    void open(Recipe recipe, SavingController.@Nullable Reopened saved) {
        load(recipe.name(), recipe, saved, progress -> {
            Source source = Sources.open(recipe.files(), recipe.options(), progress);
            recipe.files().forEach(recent::add);
            return source;
        });
    }

    void adjustImport() {
        Recipe recipe = session.recipe()
                .filter(open -> !open.files().isEmpty())
                .map(open -> open.with(open.preparation().withChannels(List.of())))
                .orElseGet(() -> Recipe.of(context.dialogs().filesToOpen("Import a file")));
        if (!recipe.files().isEmpty()) {
            importing.preview(recipe);
        }
    }

    void openSample(String name) {
        load(name, Recipe.of(List.of()), null, progress -> {
            try (InputStream packed =
                    Objects.requireNonNull(OpeningController.class.getResourceAsStream("/sample-data/" + name))) {
                Path copy = Files.createTempFile("specshift", name);
                copy.toFile().deleteOnExit();
                Files.copy(packed, copy, StandardCopyOption.REPLACE_EXISTING);
                return Sources.open(copy, name, ImportOptions.GUESSED, progress);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    void simulate(Scenario scenario, long seed) {
        String name = "Simulated " + scenario.name() + ", seed " + seed;
        load(
                name,
                Recipe.of(List.of()),
                null,
                progress -> scenario.generate(seed).source(name));
    }

    void prepare(UnaryOperator<Preparation> edit) {
        Document open = session.document.get();
        if (open == null) {
            return;
        }
        Preparation before = Objects.requireNonNullElse(asked, open.preparation());
        try {
            Preparation edited = edit.apply(before);
            if (!edited.equals(before)) {
                asked = edited;
                prepare(open.recipe().with(edited), open.source());
            }
        } catch (IllegalArgumentException e) {
            session.status.say(Messages.inWindow(String.valueOf(e.getMessage())));
            session.preparationRefused();
        }
    }

    private void prepare(Recipe recipe, Source source) {
        opening.run(
                progress -> {
                    Document document = Document.of(recipe, source, progress.part(0, 0.5));
                    requireDrawable(document.recording());
                    return new Opened(document, Envelope.sketch(document.recording(), progress.part(0.5, 1)));
                },
                this::show,
                failure -> {
                    abandon();
                    context.complaining(source.name()).accept(failure);
                });
    }

    private static void requireDrawable(Recording recording) {
        if (recording.samples() < 3 * Settings.MIN_BLOCK) {
            throw new InputException(
                    recording.name(),
                    "It is too short: it has " + recording.samples() + " rows.",
                    "Use a longer recording.");
        }
    }

    private void load(
            String name, Recipe recipe, SavingController.@Nullable Reopened saved, Function<Progress, Source> reader) {
        saving.whenSafe(() -> {
            abandon();
            saving.expect(saved);
            opening.run(
                    progress -> closedIfCancelled(reader.apply(progress), progress),
                    source -> {
                        pending = source;
                        prepare(saved == null ? withRate(recipe, source) : recipe, source);
                    },
                    failure -> {
                        abandon();
                        if (failure instanceof InputException fault && fault.isUnsure()) {
                            importing.preview(recipe);
                        } else {
                            context.complaining(name).accept(failure);
                        }
                    });
        });
    }

    private Recipe withRate(Recipe recipe, Source source) {
        boolean unknown = recipe.preparation().rate() == null
                && source.time() instanceof TimeAxis.Unrated
                && !source.channels().isEmpty();
        return unknown
                ? recipe.with(recipe.preparation()
                        .withRate(context.dialogs().rate(source.name()).orElse(null)))
                : recipe;
    }

    private static Source closedIfCancelled(Source source, Progress progress) {
        if (progress.cancelled()) {
            source.close();
        }
        return source;
    }

    private void show(Opened opened) {
        Recording recording = opened.document.recording();
        Document before = session.document.get();
        boolean sameFile = before != null && before.source().equals(opened.document.source());
        asked = null;
        if (sameFile) {
            session.prepared(opened.document, opened.traces);
        } else {
            pending = null;
            session.opened(opened.document, opened.traces, saving.reopening());
            Optional.ofNullable(before).ifPresent(Document::close);
        }
        drawing.cancel();
        if (opened.traces.isSketch()) {
            drawing.run(
                    progress -> Envelope.of(recording, progress),
                    session.display::showTraces,
                    context.complaining(recording.name()));
        }
        listener.shown(sameFile);
    }

    private void abandon() {
        saving.expect(null);
        Optional.ofNullable(pending).ifPresent(Source::close);
        pending = null;
        if (asked != null) {
            asked = null;
            session.preparationRefused();
        }
    }
}
