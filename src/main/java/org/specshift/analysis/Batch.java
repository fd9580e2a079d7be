package org.specshift.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.specshift.io.open.Sources;
import org.specshift.io.write.Inputs;
import org.specshift.recording.InputException;
import org.specshift.recording.Source;
import org.specshift.task.Progress;

/** Runs many files, one after another. One that fails is reported, and lets the others run. */
public final class Batch {
    /** Hears of each file while it is still open. A failure in here counts as that file's. */
    public interface Listener {
        void analysed(Document document, Analysis analysis);

        void failed(String file, String message);
    }

    private Batch() {}

    /** A saved analysis is given as it was saved. Each file that is read joins the inputs. Returns how many failed. */
    public static int analyse(List<Recipe> recipes, Inputs inputs, Progress progress, Listener listener) {
        return forEach(recipes, progress, listener::failed, (asked, part) -> {
            SavedAnalysis saved = asked.isSaved() ? located(asked.name()) : null;
            Recipe recipe = saved == null ? asked : saved.recipe();
            SourceFiles files = new SourceFiles();
            Source source =
                    Sources.open(recipe.files(), recipe.options(), part.part(0, 0.05), files.andThen(inputs::add));
            try (Document document = Document.taking(recipe, source, files, part.part(0.05, 0.1))) {
                Analysis analysis = saved == null
                        ? document.analyse(recipe.settings(), part.part(0.1, 1))
                        : saved.restore(document, part.part(0.1, 1)).analysis();
                if (analysis == null) {
                    throw new InputException(
                            asked.name(),
                            "It was saved before anything was detected.",
                            "Open it in the window, click Detect, and save it again.");
                }
                listener.analysed(document, analysis);
            }
        });
    }

    /** The same loop, for any job. A failure is given as the file's name and a message. */
    public static int forEach(
            List<Recipe> recipes,
            Progress progress,
            BiConsumer<String, String> failed,
            BiConsumer<Recipe, Progress> job) {
        int failures = 0;
        for (int i = 0; i < recipes.size(); i++) {
            Recipe recipe = recipes.get(i);
            try {
                job.accept(recipe, progress.part(i / (double) recipes.size(), (i + 1.0) / recipes.size()));
            } catch (RuntimeException | OutOfMemoryError e) {
                progress.checkCancelled();
                failed.accept(recipe.name(), InputException.explain(recipe.name(), e));
                failures++;
            }
        }
        return failures;
    }

    private static SavedAnalysis located(String name) {
        SavedAnalysis saved = SavedAnalysis.read(Path.of(name));
        if (!saved.sourcesExist()) {
            throw new InputException(
                    name,
                    "Its source, " + saved.recipe().name() + ", is no longer there.",
                    "Put the source beside it, or open it in the window and say where the source is.");
        }
        return saved;
    }
}
