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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Recipe;
import org.specshift.analysis.Review;
import org.specshift.detect.Detection;
import org.specshift.detect.Settings;
import org.specshift.detect.pca.PcaDetector;
import org.specshift.export.SavedAnalysis;
import org.specshift.figure.Envelope;
import org.specshift.figure.Figure;
import org.specshift.figure.Viewport;
import org.specshift.figure.Wording;
import org.specshift.io.ImportOptions;
import org.specshift.io.Sources;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.prepare.Preparation;
import org.specshift.simulate.Scenario;
import org.specshift.task.Progress;
import org.specshift.ui.model.Actions;
import org.specshift.ui.model.Dialogs;
import org.specshift.ui.model.Exports;
import org.specshift.ui.model.ImportRequest;
import org.specshift.ui.model.Session;
import org.specshift.ui.model.Session.Document;
import org.specshift.ui.model.Views;

/** Opens and detects, in the background, and hands the rest to the other controllers. */
public final class MainController implements Actions {
    private final Session session;
    private final Dialogs dialogs;
    private final RecentFiles recent;
    private final CompareController comparing;
    private final Jobs opening;
    private final Jobs detecting;
    private final Jobs exporting;
    private @Nullable Source pending;
    private final Jobs viewing;
    private final Exports exports;
    private final Views views;
    private final SavingController saving;
    /** The saved analysis that is being reopened. */
    private SavingController.@Nullable Reopened reopening;

    private boolean live;

    public MainController(Session session, Dialogs dialogs, RecentFiles recent) {
        this.recent = recent;
        this.session = session;
        this.dialogs = dialogs;
        Activities activities = new Activities(session);
        opening = activities.jobs();
        detecting = activities.jobs();
        exporting = activities.jobs();
        viewing = activities.jobs();
        exports = new ExportController(session, dialogs, exporting);
        views = new ViewController(session, dialogs, viewing);
        saving = new SavingController(session, dialogs, recent, activities.jobs());
        new Jobs(activity -> {}).run(progress -> recent.read(), session.recent::set, failure -> {});
        var unusedFollower = new FigureController(session);
        var unusedPreviewer = new ImportController(session);
        comparing = new CompareController(session, activities.jobs());
        session.compared.addListener((source, before, now) -> comparing.update());
        session.settings.addListener((source, before, now) -> {
            comparing.update();
            if (live) {
                detect();
            }
        });
    }

    @Override
    public void chooseFiles() {
        open(dialogs.filesToOpen("Open a recording, or price files to join"));
    }

    @Override
    public void open(List<String> files) {
        if (files.size() == 1 && files.get(0).endsWith("." + SavedAnalysis.EXTENSION)) {
            saving.read(files.get(0), read -> {
                Recipe recipe = read.saved().recipe();
                load(new ImportRequest(recipe.files(), recipe.options(), recipe.preparation()), read);
            });
        } else if (!files.isEmpty()) {
            open(ImportRequest.guessed(files));
        }
    }

    @Override
    public void open(ImportRequest request) {
        load(request, null);
    }

    private void load(ImportRequest request, SavingController.@Nullable Reopened saved) {
        load(request.name(), request, saved, progress -> {
            Source source = Sources.open(request.files(), request.options(), progress);
            request.files().forEach(recent::add);
            return source;
        });
    }

    @Override
    public void adjustImport() {
        Document open = session.document.get();
        ImportRequest request = open == null || open.files().isEmpty()
                ? ImportRequest.guessed(dialogs.filesToOpen("Import a file"))
                : new ImportRequest(
                        open.files(), open.options(), open.preparation().withChannels(List.of()));
        if (!request.files().isEmpty()) {
            session.importing.set(request);
        }
    }

    @Override
    public void openSample(String name) {
        load(name, ImportRequest.guessed(List.of()), null, progress -> {
            try (InputStream packed =
                    Objects.requireNonNull(MainController.class.getResourceAsStream("/sample-data/" + name))) {
                Path copy = Files.createTempFile("specshift", name);
                copy.toFile().deleteOnExit();
                Files.copy(packed, copy, StandardCopyOption.REPLACE_EXISTING);
                return Sources.open(copy, name, ImportOptions.GUESSED, progress);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Override
    public void simulate(Scenario scenario, long seed) {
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
            reopening = saved;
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
                    if (reopening == null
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

    @Override
    public void prepare(Preparation preparation) {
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
                    return new Document(
                            files,
                            options,
                            source,
                            preparation,
                            new Analysis(recording),
                            new Envelope(recording, progress.part(0.5, 1)));
                },
                this::show,
                failure -> {
                    abandonOpening();
                    restoreChoices();
                    dialogs.error(InputException.explain(source.name(), failure));
                });
    }

    private void show(Document document) {
        Document before = session.document.get();
        boolean sameFile = before != null && before.source().equals(document.source());
        detecting.cancel();
        clearResult();
        session.lanes.set(List.of());
        live &= sameFile;
        if (!sameFile) {
            pending = null;
            session.compared.set(List.of());
            session.events.set(reopening == null ? List.of() : reopening.saved().events());
            session.reviewing.restart(
                    reopening == null ? Review.NONE : reopening.saved().review());
            session.settings.set(
                    reopening == null
                            ? Settings.of(session.settings.get().method())
                            : reopening.saved().recipe().settings());
        }
        boolean sameRange = before != null
                && sameFile
                && before.recording().samples() == document.recording().samples();
        Viewport view = reopening != null
                ? reopening.saved().view()
                : sameRange ? session.viewport.get() : Viewport.whole(document.recording());
        session.viewport.set(view.showing(
                        view.from(), view.width(), document.recording().samples())
                .withFirstChannel(
                        view.firstChannel(), document.recording().channels().size()));
        session.document.set(document);
        comparing.update();
        session.status.set("Click Detect to find the change points.");
        if (before != null && !sameFile) {
            before.source().close();
        }
        if (live || reopening != null) {
            detect();
        }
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
        reopening = null;
        dropPending();
    }

    private void dropPending() {
        if (pending != null) {
            pending.close();
            pending = null;
        }
    }

    @Override
    public void detect() {
        Document open = session.document.get();
        if (open == null) {
            return;
        }
        live = true;
        Settings settings = session.settings.get();
        Consumer<Throwable> failed = failure -> {
            clearResult();
            session.status.set(InputException.explain(open.recording().name(), failure));
            session.failure.set(session.status.get());
        };
        detecting.run(
                progress -> open.analysis().run(settings, progress),
                detection -> {
                    Recording components = Figure.seriesToDraw(detection).orElse(null);
                    Envelope drawn = session.series.get();
                    boolean sameSeries = drawn != null && drawn.recording().equals(components);
                    session.selected.set(null);
                    session.series.set(sameSeries ? drawn : null);
                    session.answered.set(settings);
                    session.found.set(detection);
                    String note = finishReopening(detection, open.recording());
                    Objects.requireNonNull(session.detection.get()).points().stream()
                            .filter(point -> point.rank() == 1 && point.detail() != null)
                            .forEach(session.selected::set);
                    session.status.set(note + Wording.settings(open.recording(), detection));
                    if (components != null && !sameSeries) {
                        detecting.run(progress -> new Envelope(components, progress), session.series::set, failed);
                    }
                },
                failed);
    }

    /** Keeps the saved points that were not found again. Returns what the user should know of that. */
    private String finishReopening(Detection detection, Recording recording) {
        SavingController.Reopened read = reopening;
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

    private void clearResult() {
        session.failure.set("");
        session.selected.set(null);
        session.series.set(null);
        session.found.set(null);
    }

    @Override
    public void cancel() {
        Detection shown = session.detection.get();
        boolean wasOpening = opening.isRunning();
        Stream.of(opening, detecting, exporting, viewing).forEach(Jobs::cancel);
        comparing.cancel();
        // The result on show would no longer be that of the settings on show.
        if (shown != null && !session.settings.get().equals(session.answered.get())) {
            clearResult();
        }
        abandonOpening();
        if (wasOpening) {
            restoreChoices();
        }
        session.status.set("Cancelled.");
    }

    @Override
    public void save() {
        saving.save(() -> {});
    }

    @Override
    public void whenSafe(Runnable discarding) {
        saving.whenSafe(discarding);
    }

    @Override
    public Exports exports() {
        return exports;
    }

    @Override
    public Views views() {
        return views;
    }
}
