package org.specshift.ui.view;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jfree.chart.fx.ChartCanvas;
import org.specshift.detect.ChangePoint;
import org.specshift.figure.ChangeWording;
import org.specshift.figure.SpectraChart;
import org.specshift.figure.Wording;
import org.specshift.recording.Recording;
import org.specshift.ui.model.Session;

/** What changed at the selected point, in words and as spectra. */
final class ChangeView {
    private static final int CHART_HEIGHT = 190;

    private final Session session;
    private final Label heading = Parts.label("", "text-bold");
    private final GridPane facts = new GridPane();
    private final ChartCanvas spectra = new ChartCanvas(null);
    private final VBox box;

    ChangeView(Session session) {
        this.session = session;
        Pane holder = new Pane(spectra);
        holder.setMinSize(0, CHART_HEIGHT);
        holder.setPrefSize(0, CHART_HEIGHT);
        spectra.setId("spectra");
        spectra.setMouseTransparent(true);
        spectra.widthProperty().bind(holder.widthProperty());
        spectra.setHeight(CHART_HEIGHT);
        facts.setId("change");
        facts.setHgap(10);
        facts.setVgap(2);
        box = new VBox(6, heading, facts, holder);
        Parts.follow(this::refresh, session.selected, session.events, session.dark);
        refresh();
    }

    Node node() {
        return box;
    }

    private void refresh() {
        ChangePoint point = session.selected.get();
        ChangePoint.Detail detail = point == null ? null : point.detail();
        Recording recording = session.recording().orElse(null);
        Parts.show(box, point != null && recording != null);
        Parts.show(spectra.getParent(), detail != null);
        if (point == null || recording == null) {
            return;
        }
        heading.setText(
                (detail == null ? "The point at " : "What changed at ") + Wording.time(recording, point.sample()));
        facts.getChildren().clear();
        Map<String, String> shown =
                new LinkedHashMap<>(detail == null ? Map.of() : ChangeWording.facts(recording, detail));
        session.figure()
                .flatMap(figure -> ChangeWording.nearestEvent(recording, figure.events(), point.sample()))
                .ifPresent(text -> shown.put("Nearest event", text));
        shown.forEach((name, value) -> {
            Label key = Parts.label(name, "text-muted");
            key.setMinWidth(Region.USE_PREF_SIZE);
            GridPane.setValignment(key, VPos.TOP);
            facts.addRow(facts.getChildren().size() / 2, key, Parts.wrapped(new Label(value)));
        });
        if (detail != null) {
            spectra.setChart(SpectraChart.of(recording.time(), detail.change(), session.dark.get()));
        }
    }
}
