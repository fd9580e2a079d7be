package org.specshift.figure;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Finding;

/** A panel as a subplot on the shared axis, with its title and the change points, with their intervals, over it. */
final class PanelPlot extends XYPlot {
    private static final long serialVersionUID = 1L;

    private final boolean dark;
    private final Rectangle2D.Double drawn = new Rectangle2D.Double();
    private final transient Panel panel;
    private final transient List<Finding> points;
    private final transient @Nullable Finding selected;

    PanelPlot(Panel panel, List<Finding> points, @Nullable Finding selected, boolean dark) {
        this.dark = dark;
        this.panel = panel;
        this.points = points;
        this.selected = selected;
        NumberAxis unused = new NumberAxis();
        unused.setVisible(false);
        setRangeAxis(unused);
        setOutlineVisible(false);
        setDomainGridlinesVisible(false);
        setRangeGridlinesVisible(false);
    }

    Optional<String> reading(double sample, double y) {
        return y >= drawn.getMinY() && y < drawn.getMaxY() ? panel.reading(sample, y, drawn) : Optional.empty();
    }

    Optional<String> channel(double y) {
        return panel instanceof TracePanel traces
                ? traces.traceAt(y, drawn).map(Envelope.Trace::name)
                : Optional.empty();
    }

    @Override
    public void drawBackground(Graphics2D g, Rectangle2D area) {
        DoubleUnaryOperator x = sample -> getDomainAxis().valueToJava2D(sample, area, RectangleEdge.BOTTOM);
        drawn.setRect(area);
        g.setBackground(Ink.paper(dark));
        Shape clip = g.getClip();
        g.clip(area);
        g.setFont(Ink.FONT);
        panel.draw(g, area, x);
        for (Finding point : points) {
            double at = x.applyAsDouble((double) point.position().sample());
            if (at >= area.getMinX() && at <= area.getMaxX()) {
                Finding.Detail detail = point.isRejected() ? null : point.detail();
                double least = point.equals(selected) ? 3 : 0;
                double low = Math.min(
                        at - least,
                        detail == null
                                ? at
                                : x.applyAsDouble((double) detail.low().sample()));
                double high = Math.max(
                        at + least,
                        detail == null
                                ? at
                                : x.applyAsDouble((double) detail.high().sample()));
                g.setPaint(Ink.faded(Ink.POINT, point.equals(selected) ? 70 : 35));
                g.fill(new Rectangle2D.Double(low, area.getY(), high - low, area.getHeight()));
                g.setPaint(
                        point.isRejected()
                                ? Ink.on(g, Ink.MUTED)
                                : point.mark() != null
                                        ? Ink.MANUAL
                                        : Ink.faded(Ink.POINT, points.size() > 20 ? 150 : 255));
                g.setStroke(point.isRejected() ? Ink.DASHED : points.size() > 20 ? Ink.THIN : Ink.LINE);
                g.draw(new Line2D.Double(at, area.getMinY(), at, area.getMaxY()));
            }
        }
        g.setClip(clip);
        g.setStroke(Ink.THIN);
        g.setPaint(Ink.on(g, Ink.RULE));
        g.draw(area);
        g.setPaint(Ink.on(g, Ink.MUTED));
        panel.drawMargins(g, area);
        g.setFont(Ink.BOLD);
        g.setPaint(Ink.on(g, Ink.TEXT));
        Ink.text(g, panel.title(), area.getX(), area.getY() - 9, 0);
    }
}
