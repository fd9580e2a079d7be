package org.specshift.ui.controller;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Recipe;
import org.specshift.analysis.Review;
import org.specshift.detect.Settings;
import org.specshift.detect.pca.PcaDetector;
import org.specshift.export.SavedAnalysis;
import org.specshift.figure.Envelope;
import org.specshift.figure.Viewport;
import org.specshift.io.ImportOptions;
import org.specshift.io.Sources;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.prepare.Preparation;
import org.specshift.simulate.Scenario;
import org.specshift.task.Progress;
import org.specshift.ui.model.Dialogs;
import org.specshift.ui.model.ImportRequest;
import org.specshift.ui.model.Session;
import org.specshift.ui.model.Session.Document;

/** Opens files and prepares them, in the background. */
final class OpeningController {
    private record Opened(Document document, Envelope traces) {}

    private final Session session;
    private final Dialogs dialogs;
    private final RecentFiles recent;
    private final SavingController saving;
    private final Jobs opening;
    private final Jobs drawing;
    private final Consumer<Boolean> shown;
    /** A source that is read, but not yet on show. */
    private @Nullable Source pending;

    /** Tells, of each document that it has shown, whether it is the same file prepared anew. */
    OpeningController(
            Session session,
            Dialogs dialogs,
            RecentFiles recent,
            SavingController saving,
            Activities activities,
            Consumer<Boolean> shown) {
        this.session = session;
        this.dialogs = dialogs;
        this.recent = recent;
        this.saving = saving;
        this.shown = shown;
        opening = activities.jobs();
        drawing = activities.jobs();
    }

    void cancel() {
        boolean wasOpening = opening.isRunning();
        opening.cancel();
        drawing.cancel();
        abandonOpening();
        if (wasOpening) {
            restoreChoices();
        }
    }

    void open(List<String> files) {
        if (files.size() == 1 && files.get(0).endsWith("." + SavedAnalysis.EXTENSION)) {
            saving.read(files.get(0), read -> {
                Recipe recipe = read.saved().recipe();
                load(new ImportRequest(recipe.files(), recipe.options(), recipe.preparation()), read);
            });
        } else if (!files.isEmpty()) {
            open(ImportRequest.guessed(files));
        }
    }

    void open(ImportRequest request) {
        load(request, null);
    }

    private void load(ImportRequest request, SavingController.@Nullable Reopened saved) {
        load(request.name(), request, saved, progress -> {
            Source source = Sources.open(request.files(), request.options(), progress);
            request.files().forEach(recent::add);
            return source;
        });
    }

    void adjustImport() {
        Document open = session.document.get();
        ImportRequest request = open == null || open.files().isEmpty()
                ? ImportRequest.guessed(dialogs.filesToOpen("Import a file"))
                : new ImportRequest(
                        open.files(), open.options(), open.preparation().withChannels(List.of()));
        if (!request.files().isEmpty()) {
            session.importing.set(request);
        }
    }

    void openSample(String name) {
        load(name, ImportRequest.guessed(List.of()), null, progress -> {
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
                ImportRequest.guessed(List.of()),
                null,
                progress -> scenario.generate(seed).source(name));
    }

    private void load(
            String name,
            ImportRequest request,
            SavingController.@Nullable Reopened saved,
            Function<Progress, Source> reader) {
        saving.whenSafe(() -> {
            saving.expect(saved);
            read(name, request, reader);
        });
    }

    private void read(String name, ImportRequest request, Function<Progress, Source> reader) {
        opening.run(
                progress -> closedIfCancelled(reader.apply(progress), progress),
                source -> {
                    dropPending();
                    pending = source;
                    Preparation preparation = request.preparation();
                    if (saving.reopening() == null
                            && preparation.rate() == null
                            && source.time() instanceof TimeAxis.Unrated
                            && !source.channels().isEmpty()) {
                        preparation = preparation.withRate(dialogs.rate(name).orElse(null));
                    }
                    prepare(request.files(), request.options(), source, preparation);
                },
                failure -> {
                    abandonOpening();
                    if (failure instanceof InputException fault && fault.isUnsure()) {
                        session.importing.set(request);
                    } else {
                        dialogs.error(InputException.explain(name, failure));
                    }
                });
    }

    private static Source closedIfCancelled(Source source, Progress progress) {
        if (progress.cancelled()) {
            source.close();
        }
        return source;
    }

    void prepare(Preparation preparation) {
        Document open = session.document.get();
        if (open != null) {
            prepare(open.files(), open.options(), open.source(), preparation);
        }
    }

    private void prepare(List<String> files, ImportOptions options, Source source, Preparation preparation) {
        opening.run(
                progress -> {
                    Recording recording = preparation.apply(source, progress.part(0, 0.5));
                    PcaDetector.requireLength(recording, Settings.MIN_BLOCK);
                    return new Opened(
                            new Document(files, options, source, preparation, new Analysis(recording)),
                            Envelope.sketch(recording, progress.part(0.5, 1)));
                },
                this::show,
                failure -> {
                    abandonOpening();
                    restoreChoices();
                    dialogs.error(InputException.explain(source.name(), failure));
                });
    }

    private void show(Opened opened) {
        Document document = opened.document;
        Recording recording = document.recording();
        Document before = session.document.get();
        boolean sameFile = before != null && before.source().equals(document.source());
        SavedAnalysis saved = saving.reopening();
        session.clearResult();
        session.lanes.set(List.of());
        if (!sameFile) {
            pending = null;
            session.compared.set(List.of());
            session.events.set(saved == null ? List.of() : saved.events());
            session.reviewing.restart(saved == null ? Review.NONE : saved.review());
        }
        boolean sameRange = before != null && sameFile && before.recording().samples() == recording.samples();
        Viewport view = saved != null ? saved.view() : sameRange ? session.viewport.get() : Viewport.whole(recording);
        session.traces.set(null);
        session.viewport.set(view.showing(view.from(), view.width(), recording.samples())
                .withFirstChannel(view.firstChannel(), recording.channels().size()));
        session.document.set(document);
        session.traces.set(opened.traces);
        session.status.set("Click Detect to find the change points.");
        if (before != null && !sameFile) {
            before.source().close();
        }
        drawing.cancel();
        if (opened.traces.isSketch()) {
            drawing.run(
                    progress -> Envelope.of(recording, progress),
                    session.traces::set,
                    failure -> dialogs.error(InputException.explain(recording.name(), failure)));
        }
        shown.accept(sameFile);
    }

    /** Has the views show the open document's channels again, after a choice that did not take effect. */
    private void restoreChoices() {
        Document open = session.document.get();
        if (open != null) {
            session.document.set(null);
            session.document.set(open);
        }
    }

    private void abandonOpening() {
        saving.expect(null);
        dropPending();
    }

    private void dropPending() {
        if (pending != null) {
            pending.close();
            pending = null;
        }
    }
}
