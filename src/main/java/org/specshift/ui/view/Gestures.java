package org.specshift.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import org.jfree.chart.JFreeChart;
import org.specshift.analysis.Document;
import org.specshift.figure.Figure;
import org.specshift.figure.Pointer;
import org.specshift.recording.Position;
import org.specshift.recording.Recording;
import org.specshift.text.Times;
import org.specshift.ui.model.Actions;
import org.specshift.ui.model.Session;

/** What the mouse does over the figure: the crosshair, moving, zooming and the context menu. */
final class Gestures {
    private static final int LEAST_BOX = 6;

    private final Session session;
    private final Actions actions;
    private final Pane holder;
    private final Line upright = new Line();
    private final Line level = new Line();
    private final Rectangle box = new Rectangle();
    private final Label reading = Parts.label("", "reading");
    private final ContextMenu menu = new ContextMenu();
    private double pressedX;
    private double grabbed;
    private double pointerX;

    Gestures(Session session, Actions actions, Pane holder) {
        this.session = session;
        this.actions = actions;
        this.holder = holder;
        reading.setId("reading");
        reading.setMnemonicParsing(false);
        box.getStyleClass().add("zoom-box");
        Stream.of(upright, level).forEach(line -> line.getStyleClass().add("crosshair"));
        Stream.of(upright, level, box, reading).forEach(node -> {
            node.setMouseTransparent(true);
            node.setVisible(false);
            holder.getChildren().add(node);
        });
        upright.endYProperty().bind(holder.heightProperty());
        box.heightProperty().bind(holder.heightProperty());
    }

    void listen() {
        Parts.follow(() -> showCrosshair(false), session.document);
        holder.setOnScroll(event -> session.display.zoom(Math.exp(-event.getDeltaY() / 160), sampleAt(event.getX())));
        holder.setOnMouseMoved(this::point);
        holder.setOnMouseExited(event -> showCrosshair(false));
        holder.setOnMousePressed(this::press);
        holder.setOnMouseDragged(this::drag);
        holder.setOnMouseReleased(this::release);
        holder.setOnKeyPressed(event -> Keys.press(event, session, sampleAt(pointerX)));
    }

    private double plotWidth() {
        return Math.max(1, holder.getWidth() - Figure.LEFT - Figure.RIGHT);
    }

    private double sampleAt(double x) {
        return session.display.viewport.get().from()
                + session.display.viewport.get().width() * (x - Figure.LEFT) / plotWidth();
    }

    private Optional<String> channelAt(double y) {
        return Optional.ofNullable(session.display.chart.get()).flatMap(chart -> Pointer.channel(chart, y));
    }

    private void showCrosshair(boolean shown) {
        Stream.of(upright, level, reading).forEach(node -> node.setVisible(shown));
    }

    private void point(MouseEvent event) {
        pointerX = event.getX();
        JFreeChart chart = session.display.chart.get();
        Recording recording = session.recording().orElse(null);
        showCrosshair(chart != null && pointerX >= Figure.LEFT && pointerX < Figure.LEFT + plotWidth());
        if (chart == null || recording == null || !reading.isVisible()) {
            return;
        }
        upright.setTranslateX(pointerX);
        level.setStartX(Figure.LEFT);
        level.setEndX(Figure.LEFT + plotWidth());
        level.setTranslateY(event.getY());
        reading.setText(Times.withClock(recording, Position.of(recording, (long) sampleAt(pointerX)))
                + Pointer.reading(chart, sampleAt(pointerX), event.getY())
                        .map(text -> " · " + text)
                        .orElse(""));
        reading.relocate(
                Math.min(pointerX + 12, holder.getWidth() - reading.prefWidth(-1)), Math.max(0, event.getY() - 28));
    }

    private void press(MouseEvent event) {
        holder.requestFocus();
        menu.hide();
        pressedX = event.getX();
        grabbed = sampleAt(pressedX);
        if (event.getButton() == MouseButton.SECONDARY) {
            double at = grabbed;
            MenuItem add = Parts.item("Add a point here", () -> session.reviewing.add(at));
            MenuItem move = Parts.item("Move the selected point here", () -> session.reviewing.move(at));
            add.setDisable(session.analysis.get() == null);
            move.setDisable(Optional.ofNullable(session.selected.get())
                    .filter(finding -> finding.extent() == null)
                    .isEmpty());
            menu.getItems().setAll(add, move);
            channelAt(event.getY())
                    .ifPresent(name -> menu.getItems()
                            .add(Parts.item(
                                    "Show the heatmap of " + name,
                                    () -> actions.views().showChannelHeatmap(name))));
            if (session.display.channelHeatmap.get() != null) {
                menu.getItems()
                        .add(Parts.item(
                                "Hide the channel's heatmap",
                                () -> actions.views().showChannelHeatmap(null)));
            }
            menu.show(holder, event.getScreenX(), event.getScreenY());
        }
    }

    private void drag(MouseEvent event) {
        showCrosshair(false);
        if (event.isShiftDown() || box.isVisible()) {
            box.setVisible(true);
            box.setX(Math.min(pressedX, event.getX()));
            box.setWidth(Math.abs(event.getX() - pressedX));
        } else if (event.isPrimaryButtonDown()) {
            session.display.show(
                    session.display.viewport.get().from() + grabbed - sampleAt(event.getX()),
                    session.display.viewport.get().width());
        }
    }

    private void release(MouseEvent event) {
        Document open = session.document.get();
        if (box.isVisible() && box.getWidth() >= LEAST_BOX) {
            session.display.show(sampleAt(box.getX()), sampleAt(box.getX() + box.getWidth()) - sampleAt(box.getX()));
        } else if (open != null
                && event.isStillSincePress()
                && event.getButton() == MouseButton.PRIMARY
                && pressedX < Figure.LEFT) {
            List<String> chosen = open.namesChosenBy(open.preparation());
            channelAt(event.getY())
                    .filter(name -> chosen.size() > 1 && chosen.contains(name))
                    .ifPresent(name -> actions.prepare(before -> before.withChannels(
                            chosen.stream().filter(other -> !other.equals(name)).toList())));
        }
        box.setVisible(false);
    }
}
