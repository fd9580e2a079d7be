package org.specshift.ui.model;

import java.util.List;
import java.util.Locale;
import org.specshift.signal.prepare.Preparation;
import org.specshift.simulate.Scenario;

/** What views can ask for. */
public interface Actions {
    /** What can be exported, with the file's usual extension. */
    enum Export {
        PNG("Figure as PNG…"),
        SVG("Figure as SVG…"),
        PDF("Figure as PDF…"),
        CSV("Change points as CSV…"),
        HTML("Report as HTML…");

        private final String label;

        Export(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public String extension() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    void chooseFiles();

    /** Opens one file, or several dated ones side by side. */
    void open(List<String> files);

    void open(ImportRequest request);

    /** Shows the import dialog for the open files, or else for files that the user chooses. */
    void adjustImport();

    void openSample(String name);

    void simulate(Scenario scenario, long seed);

    void prepare(Preparation preparation);

    void detect();

    void cancel();

    void export(Export kind);
}
