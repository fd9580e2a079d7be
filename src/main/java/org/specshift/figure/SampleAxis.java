package org.specshift.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;
import org.specshift.setting.Decimals;

/** The shared time axis: it runs in samples, and is labelled in seconds or dates. */
final class SampleAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final int PIXELS_PER_TICK = 80;

    private final transient Recording recording;

    SampleAxis(Recording recording, boolean dark) {
        super(
                recording.time() instanceof TimeAxis.Rated
                        ? "Time (s)"
                        : recording.time() instanceof TimeAxis.Dated ? null : "Sample");
        this.recording = recording;
        setLabelFont(Ink.FONT);
        setTickLabelFont(Ink.FONT);
        setLabelPaint(Ink.on(dark, Ink.MUTED));
        setTickLabelPaint(Ink.on(dark, Ink.TEXT));
        setAxisLineVisible(false);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        int most = Math.max(2, (int) area.getWidth() / PIXELS_PER_TICK);
        if (recording.time() instanceof TimeAxis.Dated dated) {
            return dateTicks(dated, most);
        }
        TimeAxis.Rated rated = recording.time() instanceof TimeAxis.Rated given ? given : new TimeAxis.Rated(1);
        double shift = (double) recording.inputRow(0);
        double from = rated.seconds(getLowerBound() + shift);
        double to = rated.seconds(getUpperBound() + shift);
        double step = Ink.round((to - from) / most);
        List<NumberTick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(from / step); (double) i * step <= to; i++) {
            double seconds = (double) i * step;
            double sample = rated.sampleAt(seconds);
            boolean inGap = Math.abs(rated.seconds(sample) - seconds) > step / 100;
            if (!inGap) {
                ticks.add(tick(sample - shift, Decimals.of(seconds, 10)));
            }
        }
        return ticks;
    }

    /** The first row of each year, month or day, whichever is the coarsest to give a few ticks. */
    private List<NumberTick> dateTicks(TimeAxis.Dated dated, int most) {
        List<NumberTick> ticks = new ArrayList<>();
        for (int length : new int[] {4, 7, 10, 16}) {
            ticks.clear();
            String previous = "";
            for (long row = (long) getLowerBound();
                    row <= Math.min(getUpperBound(), dated.dates().size() - 1);
                    row++) {
                String label = dated.date(row).toString().substring(0, length);
                if (!previous.isEmpty() && !label.equals(previous)) {
                    ticks.add(
                            tick((double) row, length > 10 ? label.substring(5).replace('T', ' ') : label));
                }
                previous = label;
            }
            if (ticks.size() >= 3) {
                break;
            }
        }
        int every = (ticks.size() - 1) / most + 1;
        return IntStream.range(0, ticks.size())
                .filter(i -> i % every == 0)
                .mapToObj(ticks::get)
                .toList();
    }

    private static NumberTick tick(double sample, String label) {
        return new NumberTick(sample, label, TextAnchor.TOP_CENTER, TextAnchor.CENTER, 0);
    }
}
