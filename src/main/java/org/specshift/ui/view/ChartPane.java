package org.specshift.ui.view;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import javafx.scene.layout.Pane;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.event.OverlayChangeListener;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.overlay.OverlayFX;

/** A chart that fills its room, and leaves the mouse to whatever is over it. */
final class ChartPane {
    final ChartCanvas canvas = new ChartCanvas(null);
    final Pane holder = new Pane(canvas);

    ChartPane() {
        holder.setMinSize(0, 0);
        holder.setPrefSize(0, 0);
        canvas.setMouseTransparent(true);
        canvas.widthProperty().bind(holder.widthProperty());
        canvas.heightProperty().bind(holder.heightProperty());
        canvas.addOverlay(new Forgetting());
    }

    /** The canvas resets its font and stroke after drawing, but its graphics would skip setting the same ones again. */
    private static final class Forgetting implements OverlayFX {
        @Override
        public void paintOverlay(Graphics2D g, ChartCanvas canvas) {
            g.setFont(g.getFont().deriveFont(1f));
            g.setStroke(new BasicStroke(0));
        }

        @Override
        public void paintOverlay(Graphics2D g, ChartPanel swingOnly) {}

        @Override
        public void addChangeListener(OverlayChangeListener listener) {}

        @Override
        public void removeChangeListener(OverlayChangeListener listener) {}
    }
}
