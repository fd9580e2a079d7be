package org.specshift.figure;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Finding;
import org.specshift.detect.Statistic;
import org.specshift.setting.Decimals;
import org.specshift.text.Numbers;

/** The statistic of each tested interval, on a square-root scale so that weak splits and the threshold stay readable. */
record CusumPanel(
        String title,
        int weight,
        Statistic statistic,
        List<Finding> points,
        @Nullable Finding selected) implements Panel {

    @Override
    public void draw(Graphics2D g, Rectangle2D area, DoubleUnaryOperator x) {
        double top = top();
        long[] samples =
                points.stream().mapToLong(point -> point.position().sample()).toArray();
        for (Statistic.Curve curve : statistic.curves()) {
            double origin = x.applyAsDouble((double) curve.first());
            double pixels = x.applyAsDouble((double) curve.first() + curve.step()) - origin;
            int from = (int) Math.max(0, (area.getMinX() - origin) / pixels);
            int to = (int) Math.min(curve.values().length, (area.getMaxX() - origin) / pixels + 2);
            if (from >= to) {
                continue;
            }
            Path2D path = new Path2D.Double();
            path.moveTo(origin + from * pixels, y(curve.values()[from], top, area));
            double drawn = Double.NEGATIVE_INFINITY;
            double peak = 0;
            for (int i = from + 1; i < to; i++) {
                double at = origin + i * pixels;
                peak = Math.max(peak, curve.values()[i]);
                if (at - drawn >= 1) {
                    path.lineTo(at, y(peak, top, area));
                    drawn = at;
                    peak = 0;
                }
            }
            Finding point = pointOf(curve, samples);
            boolean chosen = point != null && point.equals(selected);
            boolean leading = curve.point() == null || (point != null && point.isMain());
            g.setPaint(chosen ? Ink.POINT : Ink.faded(Ink.on(g, Ink.TRACE), leading ? 210 : 60));
            g.setStroke(Ink.LINE);
            g.draw(path);
        }
        double level = y(statistic.threshold(), top, area);
        g.setPaint(Ink.on(g, Ink.TEXT));
        g.setStroke(Ink.DASHED);
        g.draw(new Line2D.Double(area.getMinX(), level, area.getMaxX(), level));
    }

    @Override
    public void drawMargins(Graphics2D g, Rectangle2D area, DoubleUnaryOperator x) {
        double top = top();
        double free = area.getMaxY();
        for (double tick : new double[] {0, Ink.round(top / 12), Ink.round(top / 2.5)}) {
            double y = y(tick, top, area);
            if (y <= free) {
                Ink.text(g, Decimals.of(tick, 3), area.getX() - 6, y, 1);
                free = y - 12;
            }
        }
        Ink.text(g, Decimals.of(statistic.threshold(), 3), area.getMaxX() + 7, y(statistic.threshold(), top, area), 0);
    }

    @Override
    public Optional<String> reading(double sample, double y, Rectangle2D area) {
        return statistic.curves().stream()
                .flatMap(curve -> {
                    long index = Math.round((sample - (double) curve.first()) / curve.step());
                    return index >= 0 && index < curve.values().length
                            ? Stream.of(curve.values()[(int) index])
                            : Stream.empty();
                })
                .max(Double::compare)
                .map(value -> statistic.name() + " " + Numbers.score(value));
    }

    /** The nearest, since a point may have been placed anew after its curve was drawn. */
    private @Nullable Finding pointOf(Statistic.Curve curve, long[] samples) {
        Long sample = curve.point();
        if (sample == null || samples.length == 0) {
            return null;
        }
        int found = Arrays.binarySearch(samples, sample);
        int after = Math.min(samples.length - 1, found >= 0 ? found : -found - 1);
        return points.get((after > 0 && sample - samples[after - 1] < samples[after] - sample) ? after - 1 : after);
    }

    private double top() {
        return 1.15
                * statistic.curves().stream()
                        .mapToDouble(
                                curve -> Arrays.stream(curve.values()).max().orElse(0))
                        .reduce(Math.max(1, 2 * statistic.threshold()), Math::max);
    }

    private static double y(double value, double top, Rectangle2D area) {
        return area.getMaxY() - 2 - (area.getHeight() - 2) * Math.sqrt(value / top);
    }
}
