package org.specshift.detect;

import org.specshift.setting.Syntax;

/** The ways to find change points. */
public enum Method {
    AUTO("Automatic"),
    SPEC_PC_CP("Spec PC-CP"),
    CONTEMPORANEOUS("Contemporaneous PCA"),
    SBS("Sparsified binary segmentation"),
    STRUCTURAL_BREAK("Structural break");

    private final String title;

    Method(String title) {
        this.title = title;
    }

    /** The name on the command line and in JSON. */
    public String id() {
        return Syntax.idOf(this);
    }

    public String title() {
        return title;
    }
}
