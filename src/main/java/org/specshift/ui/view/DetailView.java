package org.specshift.ui.view;

import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Finding;
import org.specshift.detect.Settings;
import org.specshift.ui.model.Actions;
import org.specshift.ui.model.Session;

/** One slider from the coarsest view of a result to the finest: how many of its points are main. */
final class DetailView {
    private final Session session;
    private final Edits edits;

    /** The square root of the count, which leaves the first few points the most room. */
    private final Slider slider = new Slider(0, 1, 0);

    private final Label text = Parts.label("", "text-muted");
    private final Hyperlink automatic = new Hyperlink("Automatic");

    DetailView(Session session, Actions actions) {
        this.session = session;
        edits = new Edits(actions);
        slider.setId(Settings.MAIN_POINTS.id());
        slider.setBlockIncrement(0.3);
        Parts.explained(slider, Settings.MAIN_POINTS.help());
        automatic.setId("automatic-detail");
        automatic.setPadding(Insets.EMPTY);
        automatic.setOnAction(event -> actions.change(settings -> settings.withMainPoints(null)));
        edits.on(
                settings -> settings.withMainPoints((int) Math.round(Math.pow(slider.getValue(), 2))),
                slider.valueProperty());
        Parts.follow(() -> edits.sync(this::sync), session.settings, session.analysis, session.document);
    }

    Node node() {
        return new VBox(
                3,
                new HBox(Parts.label(Settings.MAIN_POINTS.label(), "text-bold"), Parts.spacer(), automatic),
                text,
                slider);
    }

    private void sync() {
        Analysis analysis = session.analysis.get();
        Integer asked = session.settings.get().mainPoints();
        List<Finding> points = analysis == null
                ? List.of()
                : analysis.points().stream()
                        .filter(point -> point.rank() > 0 && point.artefact() == null)
                        .toList();
        long main = asked == null ? points.stream().filter(Finding::isMain).count() : Math.min(asked, points.size());
        automatic.setVisible(asked != null);
        slider.setDisable(points.isEmpty());
        text.setText(
                analysis == null
                        ? "Set when you detect"
                        : main + (main == 1 ? " main point" : " main points") + (asked == null ? ", picked" : ""));
        slider.setMax(Math.sqrt(Math.max(1, points.size())));
        if (Math.round(Math.pow(slider.getValue(), 2)) != main) {
            Edits.place(slider, Math.sqrt((double) main));
        }
    }
}
