package org.specshift.analysis;

import java.util.List;
import java.util.function.BiConsumer;
import org.specshift.recording.InputException;
import org.specshift.task.Progress;

/** Runs many files, one after another. One that fails is reported, and lets the others run. */
public final class Batch {
    /** Hears of each file while it is still open. A failure in here counts as that file's. */
    public interface Listener {
        void analysed(Analysis analysis);

        void failed(String file, String message);
    }

    private Batch() {}

    /** Returns how many failed. */
    public static int analyse(List<Recipe> recipes, Progress progress, Listener listener) {
        return forEach(recipes, progress, listener::failed, (recipe, part) -> {
            try (Document document = Document.open(recipe, part.part(0, 0.1))) {
                listener.analysed(document.analyse(recipe.settings(), part.part(0.1, 1)));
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
}
