package org.specshift.ui.controller;

import java.util.List;
import org.specshift.signal.prepare.Preparation;
import org.specshift.simulate.Scenario;
import org.specshift.ui.model.Actions;
import org.specshift.ui.model.Dialogs;
import org.specshift.ui.model.Exports;
import org.specshift.ui.model.ImportRequest;
import org.specshift.ui.model.Session;
import org.specshift.ui.model.Views;

/** Hands what the views ask for to the controller whose job it is. */
public final class MainController implements Actions {
    private final Session session;
    private final Dialogs dialogs;
    private final SavingController saving;
    private final DetectController detecting;
    private final CompareController comparing;
    private final OpeningController opening;
    private final Jobs exporting;
    private final Jobs viewing;
    private final Exports exports;
    private final Views views;

    public MainController(Session session, Dialogs dialogs, RecentFiles recent) {
        this.session = session;
        this.dialogs = dialogs;
        Activities activities = new Activities(session);
        saving = new SavingController(session, dialogs, recent, activities.jobs());
        detecting = new DetectController(session, saving, activities.jobs());
        comparing = new CompareController(session, activities.jobs());
        opening = new OpeningController(session, dialogs, recent, saving, activities, sameFile -> {
            detecting.follow(sameFile);
            comparing.update();
        });
        exporting = activities.jobs();
        viewing = activities.jobs();
        exports = new ExportController(session, dialogs, exporting);
        views = new ViewController(session, dialogs, viewing);
        new Jobs(activity -> {}).run(progress -> recent.read(), session.recent::set, failure -> {});
        var unusedFollower = new FigureController(session);
        var unusedPreviewer = new ImportController(session);
    }

    @Override
    public void chooseFiles() {
        open(dialogs.filesToOpen("Open a recording, or price files to join"));
    }

    @Override
    public void open(List<String> files) {
        opening.open(files);
    }

    @Override
    public void open(ImportRequest request) {
        opening.open(request);
    }

    @Override
    public void adjustImport() {
        opening.adjustImport();
    }

    @Override
    public void openSample(String name) {
        opening.openSample(name);
    }

    @Override
    public void simulate(Scenario scenario, long seed) {
        opening.simulate(scenario, seed);
    }

    @Override
    public void prepare(Preparation preparation) {
        opening.prepare(preparation);
    }

    @Override
    public void detect() {
        detecting.detect();
    }

    @Override
    public void cancel() {
        detecting.cancel();
        comparing.cancel();
        exporting.cancel();
        viewing.cancel();
        opening.cancel();
        session.status.set("Cancelled.");
    }

    @Override
    public void save() {
        saving.save(() -> {});
    }

    @Override
    public void whenSafe(Runnable discarding) {
        saving.whenSafe(discarding);
    }

    @Override
    public Exports exports() {
        return exports;
    }

    @Override
    public Views views() {
        return views;
    }
}
