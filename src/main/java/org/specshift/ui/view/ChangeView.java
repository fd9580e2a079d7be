package org.specshift.ui.view;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.specshift.detect.ChangePoint;
import org.specshift.figure.ChangeWording;
import org.specshift.figure.Figure;
import org.specshift.figure.SpectraChart;
import org.specshift.figure.Wording;
import org.specshift.recording.Recording;
import org.specshift.ui.model.Once;
import org.specshift.ui.model.Session;

/** What changed at the selected point, in words and as spectra. */
final class ChangeView {
    private static final int CHART_HEIGHT = 190;

    private final Session session;
    private final Label heading = Parts.label("", "text-bold");
    private final GridPane facts = new GridPane();
    private final ChartPane spectra = new ChartPane();
    private final VBox box;

    ChangeView(Session session) {
        this.session = session;
        spectra.holder.setMinHeight(CHART_HEIGHT);
        spectra.canvas.setId("spectra");
        facts.setId("change");
        facts.setHgap(10);
        facts.setVgap(2);
        box = new VBox(6, heading, facts, spectra.holder);
        Parts.follow(new Once(this::refresh), session.selected, session.events, session.dark);
        refresh();
    }

    Node node() {
        return box;
    }

    private void refresh() {
        ChangePoint point = session.selected.get();
        ChangePoint.Detail detail = point == null ? null : point.detail();
        Recording recording = session.figure().map(Figure::recording).orElse(null);
        Parts.show(box, point != null && recording != null);
        Parts.show(spectra.holder, detail != null);
        if (point == null || recording == null) {
            return;
        }
        heading.setText((detail == null ? "The point at " : "What changed at ")
                + Wording.timeWithClock(recording, point.sample()));
        facts.getChildren().clear();
        Map<String, String> shown =
                new LinkedHashMap<>(detail == null ? Map.of() : ChangeWording.facts(recording, detail));
        Optional.of(ChangeWording.nearestEvent(recording, point.sample()))
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> shown.put("Nearest event", text));
        shown.forEach((name, value) -> {
            Label key = Parts.label(name, "text-muted");
            key.setMinWidth(Region.USE_PREF_SIZE);
            GridPane.setValignment(key, VPos.TOP);
            facts.addRow(facts.getChildren().size() / 2, key, Parts.wrapped(new Label(value)));
        });
        if (detail != null) {
            spectra.canvas.setChart(SpectraChart.of(recording.time(), detail.change(), session.dark.get()));
        }
    }
}
