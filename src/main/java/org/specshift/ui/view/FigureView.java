package org.specshift.ui.view;

import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import org.jfree.chart.fx.ChartCanvas;
import org.specshift.detect.Detection;
import org.specshift.figure.Figure;
import org.specshift.figure.Viewport;
import org.specshift.recording.Recording;
import org.specshift.ui.model.Session;

/** The figure, the overview strip under it, and the gestures that move both. */
final class FigureView {
    private final Session session;
    private final ChartCanvas canvas = new ChartCanvas(null);
    private final Canvas overview = new Canvas(0, 26);
    private final Pane holder = new Pane(canvas);
    private double grabbed;

    FigureView(Session session) {
        this.session = session;
        holder.setId("figure");
        holder.setMinSize(0, 0);
        holder.setPrefSize(0, 0);
        holder.setFocusTraversable(true);
        // The chart's own zooming would bypass the shared viewport.
        canvas.setMouseTransparent(true);
        canvas.widthProperty().bind(holder.widthProperty());
        canvas.heightProperty().bind(holder.heightProperty());
        overview.widthProperty().bind(holder.widthProperty());
        session.figureWidth.bind(holder.widthProperty());
        Parts.follow(() -> canvas.setChart(session.chart.get()), session.chart);
        Parts.follow(
                this::drawOverview, session.viewport, session.detection, session.document, overview.widthProperty());
        holder.setOnScroll(event -> session.zoom(Math.exp(-event.getDeltaY() / 160), sampleAt(event.getX())));
        holder.setOnMousePressed(event -> {
            holder.requestFocus();
            grabbed = sampleAt(event.getX());
        });
        holder.setOnMouseDragged(
                event -> session.show(view().from() + grabbed - sampleAt(event.getX()), view().width()));
        holder.setOnKeyPressed(this::press);
        overview.setOnMousePressed(this::centre);
        overview.setOnMouseDragged(this::centre);
    }

    Node node() {
        Pane strip = new Pane(overview);
        strip.setMinWidth(0);
        return new BorderPane(holder, null, null, strip, null);
    }

    private Viewport view() {
        return session.viewport.get();
    }

    private double plotWidth() {
        return Math.max(1, holder.getWidth() - Figure.LEFT - Figure.RIGHT);
    }

    private double sampleAt(double x) {
        return view().from() + view().width() * (x - Figure.LEFT) / plotWidth();
    }

    private double samples() {
        return (double) session.recording().map(Recording::samples).orElse(1L);
    }

    private void centre(MouseEvent event) {
        session.show(samples() * (event.getX() - Figure.LEFT) / plotWidth() - view().width() / 2, view().width());
    }

    private void press(KeyEvent event) {
        Viewport view = view();
        int channels = session.recording().map(open -> open.channels().size()).orElse(0);
        switch (event.getCode()) {
            case LEFT -> session.show(view.from() - view.width() / 10, view.width());
            case RIGHT -> session.show(view.from() + view.width() / 10, view.width());
            case PAGE_UP -> session.show(view.from() - view.width(), view.width());
            case PAGE_DOWN -> session.show(view.to(), view.width());
            case HOME -> session.show(0, samples());
            case UP ->
                session.viewport.set(
                        view.withFirstChannel(view.firstChannel() - Viewport.CHANNELS_SHOWN / 2, channels));
            case DOWN ->
                session.viewport.set(
                        view.withFirstChannel(view.firstChannel() + Viewport.CHANNELS_SHOWN / 2, channels));
            case PLUS, EQUALS, ADD -> session.viewport.set(view.amplified(1.4));
            case MINUS, SUBTRACT -> session.viewport.set(view.amplified(1 / 1.4));
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void drawOverview() {
        GraphicsContext g = overview.getGraphicsContext2D();
        double scale = plotWidth() / samples();
        g.clearRect(0, 0, overview.getWidth(), overview.getHeight());
        g.setFill(Color.web("#eaeef2"));
        g.fillRect(Figure.LEFT, 2, plotWidth(), 16);
        g.setFill(Color.web("#b6d7fb"));
        g.fillRect(Figure.LEFT + view().from() * scale, 2, Math.max(3, view().width() * scale), 16);
        Detection detection = session.detection.get();
        if (detection != null) {
            g.setFill(Color.web("#e5383b"));
            detection
                    .points()
                    .forEach(point -> g.fillRect(Figure.LEFT + (double) point.sample() * scale - 0.7, 2, 1.4, 16));
        }
    }
}
