package org.specshift.detect;

import org.specshift.setting.Syntax;

/** What a point or an episode looks like, where that is not the brain. */
public enum Artefact {
    MUSCLE,
    EYES,
    ELECTRODE,
    SATURATION;

    public String id() {
        return Syntax.idOf(this);
    }
}
