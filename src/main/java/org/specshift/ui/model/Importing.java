package org.specshift.ui.model;

import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Recipe;

/** What the import dialog shows. */
public final class Importing {
    /** Null while the dialog is closed. */
    public final Published<@Nullable Recipe> request;

    /** Null while it is being read. */
    public final Published<@Nullable Preview> preview;

    private final Transitions transitions;

    Importing(Transitions transitions) {
        this.transitions = transitions;
        request = transitions.publishNone();
        preview = transitions.publishNone();
    }

    public void asked(@Nullable Recipe recipe) {
        transitions.run(() -> {
            request.set(recipe);
            preview.set(null);
        });
    }

    public void previewed(Preview made) {
        preview.set(made);
    }
}
