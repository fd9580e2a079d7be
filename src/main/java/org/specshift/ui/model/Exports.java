package org.specshift.ui.model;

import java.awt.image.BufferedImage;
import java.util.Set;
import java.util.function.Consumer;
import org.specshift.export.DataExport;
import org.specshift.export.PageSize;
import org.specshift.figure.Part;

/** What the views can ask to have saved or copied. */
public interface Exports {
    void figure(String extension, Set<Part> parts, PageSize size);

    void preview(Set<Part> parts, PageSize size, Consumer<BufferedImage> done);

    void copyFigure(Set<Part> parts, PageSize size);

    void data(DataExport kind, String extension);

    void report();

    void copyCommand();

    /** Runs the present settings on files that the user chooses, and saves a table with a row for each. */
    void batch();
}
