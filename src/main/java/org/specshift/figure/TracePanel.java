package org.specshift.figure;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specshift.domain.Electrodes;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.Recording;
import org.specshift.setting.Decimals;

/** Traces in lanes, each scaled to its own usual swing, with the file's annotations. */
record TracePanel(
        String title,
        int weight,
        List<Envelope.Trace> traces,
        double gain,
        Recording recording,
        List<Annotation> events)
        implements Panel {
    private static final int LONGEST_NAME = 10;

    @Override
    public void draw(Graphics2D g, Rectangle2D area, DoubleUnaryOperator x) {
        double top = area.getY() + headroom();
        double lane = (area.getMaxY() - top) / traces.size();
        g.setStroke(Ink.THIN);
        g.setPaint(Ink.on(g, Ink.TRACE));
        for (int c = 0; c < traces.size(); c++) {
            drawTrace(g, traces.get(c), top + (c + 0.5) * lane, lane, x);
        }
        double free = area.getMinX();
        g.setStroke(Ink.DASHED);
        for (Annotation event : events) {
            double from = x.applyAsDouble(recording.sampleAt(event.onset()));
            double to = event.duration() == null
                    ? from
                    : x.applyAsDouble(recording.sampleAt(event.onset() + event.duration()));
            if (to < area.getMinX() || from > area.getMaxX()) {
                continue;
            }
            from = Math.max(from, area.getMinX());
            g.setPaint(Ink.faded(Ink.on(g, Ink.EVENT), 35));
            g.fill(new Rectangle2D.Double(from, area.getY(), Math.min(to, area.getMaxX()) - from, headroom()));
            g.setPaint(Ink.on(g, Ink.EVENT));
            g.draw(new Line2D.Double(from, area.getMinY(), from, area.getMaxY()));
            if (from >= free) {
                Ink.text(g, event.text(), from + 4, area.getY() + 8, 0);
                free = from + 8 + g.getFontMetrics().stringWidth(event.text());
            }
        }
    }

    private void drawTrace(Graphics2D g, Envelope.Trace trace, double middle, double lane, DoubleUnaryOperator x) {
        int columns = trace.lows().length;
        double least = Arrays.stream(trace.lows()).min().orElseThrow();
        double most = Arrays.stream(trace.highs()).max().orElseThrow();
        // A trend is centred on its range, and anything with outliers on its mean.
        double level = most - least < 1.6 * trace.spread()
                ? (least + most) / 2
                : (Arrays.stream(trace.lows()).sum()
                                + Arrays.stream(trace.highs()).sum())
                        / 2
                        / columns;
        double scale = 0.85 * gain * lane / trace.spread();
        boolean filled = trace.step() > 4;
        // A line may cross its neighbours, but a filled artefact would bury them.
        double reach = (filled ? 0.7 : 2) * lane * Math.max(1, gain);
        DoubleUnaryOperator y = value -> middle - Math.max(-reach, Math.min(reach, (value - level) * scale));
        Path2D path = new Path2D.Double();
        path.moveTo(x.applyAsDouble(trace.first()), y.applyAsDouble(trace.highs()[0]));

        for (int i = 0; i < columns; i++) {
            double at = x.applyAsDouble(trace.first() + i * trace.step());
            // A line takes a column's extremes in the order that the signal is heading, which halves its length.
            boolean rising = !filled && trace.highs()[i] > trace.highs()[Math.max(0, i - 1)];
            path.lineTo(at, y.applyAsDouble((rising ? trace.lows() : trace.highs())[i]) - (filled ? 0.3 : 0));
            if (!filled && trace.step() > 1) {
                path.lineTo(at, y.applyAsDouble((rising ? trace.highs() : trace.lows())[i]));
            }
        }
        if (filled) {
            // A filled outline looks like the zigzag through every extreme, and draws many times faster.
            for (int i = columns - 1; i >= 0; i--) {
                path.lineTo(x.applyAsDouble(trace.first() + i * trace.step()), y.applyAsDouble(trace.lows()[i]) + 0.3);
            }
            g.fill(path);
        } else {
            g.draw(path);
        }
    }

    @Override
    public void drawMargins(Graphics2D g, Rectangle2D area, DoubleUnaryOperator x) {
        double lane = (area.getHeight() - headroom()) / traces.size();
        float size = (float) Math.max(8, Math.min(11, lane));
        g.setFont(Ink.FONT.deriveFont(size));
        for (int c = 0; c < traces.size(); c += (int) Math.ceil(size / Math.max(1, lane) - 0.01)) {
            String name = Electrodes.withoutType(traces.get(c).name());
            String shown = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name;
            double middle = area.getY() + headroom() + (c + 0.5) * lane;
            Ink.text(g, shown, area.getX() - 6, middle, 1);
            drawScaleBar(g, c, area.getMaxX() + 4, middle, lane);
        }
    }

    @Override
    public Optional<String> reading(double sample, double y, Rectangle2D area) {
        return traceAt(y, area).map(trace -> {
            int column =
                    Math.max(0, Math.min(trace.lows().length - 1, (int) ((sample - trace.first()) / trace.step())));
            String range = Stream.of(trace.lows()[column], trace.highs()[column])
                    .map(value -> Decimals.of(value, 4))
                    .distinct()
                    .collect(Collectors.joining(" to "));
            return (trace.name() + " " + range + " " + trace.unit()).strip();
        });
    }

    Optional<Envelope.Trace> traceAt(double y, Rectangle2D area) {
        int lane = (int) Math.floor(traces.size() * (y - area.getY() - headroom()) / (area.getHeight() - headroom()));
        return lane >= 0 && lane < traces.size() ? Optional.of(traces.get(lane)) : Optional.empty();
    }

    /** Each lane has its own scale, and so its own bar. */
    private void drawScaleBar(Graphics2D g, int index, double x, double middle, double lane) {
        Envelope.Trace trace = traces.get(index);
        double perPixel = trace.spread() / (0.85 * gain * lane);
        double size = Ink.round(0.33 * lane * perPixel);
        if (size > 0 && Double.isFinite(size)) {
            g.draw(new Line2D.Double(x, middle - size / perPixel / 2, x, middle + size / perPixel / 2));
            String text = trace.unit().equals(Channel.RETURN)
                    ? Decimals.of(100 * size, 2) + "%"
                    : (size < 1e-3 || size >= 1e5 ? String.format(Locale.ROOT, "%.0e", size) : Decimals.of(size, 2))
                            + " " + trace.unit();
            Ink.text(g, text, x + 5, middle, 0);
        }
    }

    private int headroom() {
        return events.isEmpty() ? 0 : 16;
    }
}
