package org.specshift.ui.view;

import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.specshift.ui.model.Actions;
import org.specshift.ui.model.Layout;
import org.specshift.ui.model.Session;

/** The figure between the side panels, which keep their widths while the window is resized. */
final class WorkArea {
    private final SplitPane panes;
    private final Layout start;

    WorkArea(Session session, Actions actions) {
        start = session.display.layout.get();
        ScrollPane left = new ScrollPane(new VBox(
                new SettingsView(session, actions).node(),
                new PreparationView(session, actions).node(),
                new ChannelsView(session, actions).node()));
        left.setFitToWidth(true);
        left.getStyleClass().add("side");
        Region right = new ResultsView(session, actions).node();
        panes = new SplitPane(left, new FigureView(session, actions).node(), right);
        panes.setMinHeight(0);
        panes.visibleProperty().bind(session.document.isNotNull());
        Stream.of(left, right).forEach(side -> {
            SplitPane.setResizableWithParent(side, false);
            side.setMinWidth(240);
        });
        // Dividers are placed by share. Until a file shows, the window may pass through sizes that would squeeze them.
        panes.widthProperty().addListener((source, before, now) -> {
            Layout sides = panes.isVisible() && before.doubleValue() > 0 ? layout(before.doubleValue(), 0, 0) : start;
            panes.setDividerPositions(sides.left() / now.doubleValue(), 1 - sides.right() / now.doubleValue());
        });
    }

    Node node() {
        return panes;
    }

    Layout layout(Stage stage) {
        return layout(panes.getWidth(), stage.getWidth(), stage.getHeight());
    }

    private Layout layout(double across, double width, double height) {
        double[] shares = panes.getDividerPositions();
        return new Layout(width, height, shares[0] * across, (1 - shares[1]) * across);
    }
}
