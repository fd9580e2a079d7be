package org.specshift.ui.controller;

import org.specshift.io.Sources;
import org.specshift.recording.InputException;
import org.specshift.recording.Source;
import org.specshift.ui.model.Preview;
import org.specshift.ui.model.Session;

/** Keeps the import dialog's preview up to date with its choices. */
final class ImportController {
    private final Jobs jobs = new Jobs(activity -> {});

    ImportController(Session session) {
        session.importing.addListener((source, before, request) -> {
            jobs.cancel();
            session.preview.set(null);
            if (request != null) {
                jobs.run(
                        progress -> {
                            try (Source read = Sources.open(request.files(), request.options(), progress)) {
                                return Preview.of(request.preparation().apply(read, progress));
                            }
                        },
                        session.preview::set,
                        failure ->
                                session.preview.set(Preview.failed(InputException.explain(request.name(), failure))));
            }
        });
    }
}
