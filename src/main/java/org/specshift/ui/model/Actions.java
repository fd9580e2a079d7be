package org.specshift.ui.model;

import java.util.List;
import org.specshift.signal.prepare.Preparation;
import org.specshift.simulate.Scenario;

/** What views can ask for. */
public interface Actions {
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

    void save();

    /** Runs what would discard the edits, once they are saved or the user gives them up. */
    void whenSafe(Runnable discarding);

    Exports exports();

    Views views();
}
