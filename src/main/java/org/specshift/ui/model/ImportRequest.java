package org.specshift.ui.model;

import java.util.List;
import org.specshift.io.ImportOptions;
import org.specshift.signal.prepare.Preparation;

/** Files, and how to read and prepare them. */
public record ImportRequest(List<String> files, ImportOptions options, Preparation preparation) {
    public static ImportRequest guessed(List<String> files) {
        return new ImportRequest(files, ImportOptions.GUESSED, Preparation.defaults());
    }

    public String name() {
        return String.join(" + ", files);
    }
}
