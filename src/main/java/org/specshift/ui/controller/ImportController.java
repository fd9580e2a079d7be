package org.specshift.ui.controller;

import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Document;
import org.specshift.analysis.Recipe;
import org.specshift.recording.InputException;
import org.specshift.text.Messages;
import org.specshift.ui.model.Importing;
import org.specshift.ui.model.Preview;

/** Keeps the import dialog's preview up to date with its choices. */
final class ImportController {
    private final Importing importing;
    private final Jobs jobs;

    ImportController(Context context) {
        importing = context.session().importing;
        jobs = context.unseenJobs();
    }

    void preview(@Nullable Recipe recipe) {
        jobs.cancel();
        importing.asked(recipe);
        if (recipe != null) {
            jobs.run(
                    progress -> {
                        try (Document document = Document.open(recipe, progress)) {
                            return Preview.of(document);
                        }
                    },
                    importing::previewed,
                    failure -> importing.previewed(
                            Preview.failed(Messages.inImportDialog(InputException.explain(recipe.name(), failure)))));
        }
    }
}
