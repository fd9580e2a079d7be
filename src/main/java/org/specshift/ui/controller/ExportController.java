package org.specshift.ui.controller;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Recipe;
import org.specshift.export.DataExport;
import org.specshift.export.FigureFiles;
import org.specshift.export.PageSize;
import org.specshift.export.Report;
import org.specshift.export.Summary;
import org.specshift.figure.Figure;
import org.specshift.figure.Part;
import org.specshift.io.AtomicFile;
import org.specshift.io.ImportOptions;
import org.specshift.io.Sources;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.signal.prepare.Preparation;
import org.specshift.task.Progress;
import org.specshift.ui.model.Dialogs;
import org.specshift.ui.model.Exports;
import org.specshift.ui.model.Session;

/** Saves and copies results, in the background. */
final class ExportController implements Exports {
    private static final int PREVIEW_PIXELS = 900;

    private final Session session;
    private final Dialogs dialogs;
    private final Jobs jobs;
    private final Jobs previews = new Jobs(activity -> {});

    ExportController(Session session, Dialogs dialogs, Jobs jobs) {
        this.session = session;
        this.dialogs = dialogs;
        this.jobs = jobs;
    }

    @Override
    public void figure(String extension, Set<Part> parts, PageSize size) {
        save("changes." + extension, (figure, file) -> FigureFiles.write(figure.showing(parts::contains), size, file));
    }

    @Override
    public void preview(Set<Part> parts, PageSize size, Consumer<BufferedImage> done) {
        PageSize small = new PageSize(
                size.width(), size.height(), Math.max(18, 72 * PREVIEW_PIXELS / Math.max(size.width(), size.height())));
        session.figure()
                .ifPresent(figure -> previews.run(
                        progress -> FigureFiles.image(figure.showing(parts::contains), small), done, this::explain));
    }

    @Override
    public void copyFigure(Set<Part> parts, PageSize size) {
        session.figure()
                .ifPresent(figure -> jobs.run(
                        progress ->
                                SwingFXUtils.toFXImage(FigureFiles.image(figure.showing(parts::contains), size), null),
                        image -> copy(DataFormat.IMAGE, image, "Copied the figure."),
                        this::explain));
    }

    @Override
    public void data(DataExport kind, String extension) {
        save(kind.suffix() + "." + extension, (figure, file) -> kind.write(figure.recording(), figure.results(), file));
    }

    @Override
    public void report() {
        session.recipe()
                .ifPresent(recipe -> save(
                        "changes.html", (figure, file) -> Report.write(figure.showing(part -> true), recipe, file)));
    }

    @Override
    public void copyCommand() {
        session.recipe()
                .filter(recipe -> !recipe.files().isEmpty())
                .ifPresentOrElse(
                        recipe -> copy(DataFormat.PLAIN_TEXT, recipe.command(), "Copied: " + recipe.command()),
                        () -> session.status.set("A sample or a simulation has no file for a command to name."));
    }

    @Override
    public void batch() {
        List<String> files = dialogs.filesToOpen("Choose the files to run on");
        Recipe recipe = session.recipe()
                .orElseGet(
                        () -> new Recipe(files, ImportOptions.GUESSED, Preparation.defaults(), session.settings.get()));
        if (!files.isEmpty()) {
            dialogs.fileToSave("summary.csv")
                    .ifPresent(file -> jobs.run(
                            progress -> summarise(files, recipe, file, progress), session.status::set, this::explain));
        }
    }

    private static String summarise(List<String> files, Recipe recipe, Path target, Progress progress) {
        AtomicFile.requireNotInput(target, files.stream().map(Path::of).toList());
        Summary summary = new Summary();
        int failed = 0;
        for (int i = 0; i < files.size(); i++) {
            Progress part = progress.part(i / (double) files.size(), (i + 1.0) / files.size());
            try (Source source = Sources.open(List.of(files.get(i)), recipe.options(), part)) {
                Recording recording = recipe.preparation().apply(source, part);
                summary.add(recording, new Analysis(recording).run(recipe.settings(), part));
            } catch (RuntimeException | OutOfMemoryError e) {
                progress.checkCancelled();
                summary.fail(files.get(i), InputException.explain(files.get(i), e));
                failed++;
            }
        }
        summary.write(target);
        return "Saved " + target + ": " + (files.size() - failed) + " analysed, " + failed + " failed.";
    }

    private void save(String ending, BiConsumer<Figure, Path> write) {
        Session.Document open = session.document.get();
        Figure figure = session.figure().orElse(null);
        if (open == null || figure == null) {
            return;
        }
        dialogs.fileToSave(open.stem() + "-" + ending)
                .ifPresent(file -> jobs.run(
                        progress -> {
                            AtomicFile.requireNotInput(
                                    file, open.files().stream().map(Path::of).toList());
                            write.accept(figure, file);
                            return "Saved " + file;
                        },
                        session.status::set,
                        this::explain));
    }

    private void copy(DataFormat format, Object content, String status) {
        Clipboard.getSystemClipboard().setContent(Map.of(format, content));
        session.status.set(status);
    }

    private void explain(Throwable failure) {
        dialogs.error(InputException.explain("The export", failure));
    }
}
