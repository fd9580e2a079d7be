package org.specshift.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Components;
import org.specshift.detect.Detection;
import org.specshift.recording.Recording;
import org.specshift.task.Progress;

/**
 * Traces, heatmaps and CUSUM on one time axis. Building the chart may read samples, so it belongs off the window's thread.
 *
 * @param detection null before anything is detected
 * @param series the components' series; null to leave them out
 * @param lanes results to compare, which take the place of the detection
 */
public record Figure(
        Envelope traces,
        @Nullable Detection detection,
        @Nullable Envelope series,
        Viewport view,
        @Nullable ChangePoint selected,
        List<Detection> lanes) {
    /** Fixed margins keep every panel, and whatever lies under the figure, aligned. */
    public static final int LEFT = 78;

    public static final int RIGHT = 66;

    private static final int HEATMAPS = 3;

    public static Figure ofWhole(Recording recording, Detection detection, Progress progress) {
        return new Figure(
                new Envelope(recording, progress),
                detection,
                Optional.ofNullable(detection.components())
                        .map(Components::series)
                        .map(series -> new Envelope(series, progress))
                        .orElse(null),
                Viewport.whole(recording),
                null,
                List.of());
    }

    /** The results on show. */
    public List<Detection> results() {
        return lanes.isEmpty() && detection != null ? List.of(detection) : lanes;
    }

    /** The chart for a width in pixels; exports carry a heading that says what they show. */
    public JFreeChart chart(int width, boolean headed) {
        Recording recording = traces.recording();
        SampleAxis axis = new SampleAxis(recording);
        CombinedDomainXYPlot plot = new CombinedDomainXYPlot(axis);
        plot.setGap(21);
        plot.setInsets(new RectangleInsets(22, LEFT, 2, RIGHT));
        for (Panel panel : panels(Math.max(100, width - LEFT - RIGHT))) {
            plot.add(new PanelPlot(panel, single().map(Detection::points).orElse(List.of()), selected), panel.weight());
        }
        for (Detection lane : lanes) {
            Panel panel = new CusumPanel(
                    Wording.method(lane.settings()) + " · " + lane.statistic().name() + " · " + Wording.count(lane),
                    5,
                    lane.statistic(),
                    null);
            plot.add(new PanelPlot(panel, lane.points(), null), panel.weight());
        }
        axis.setRange(view.from(), view.to());
        JFreeChart chart = new JFreeChart(null, Ink.BOLD, plot, false);
        chart.setBackgroundPaint(Color.WHITE);
        if (headed) {
            chart.setPadding(new RectangleInsets(8, 0, 4, 0));
            chart.setTitle(new TextTitle(
                    Wording.shortName(recording.name()) + ": "
                            + single().map(Wording::count).orElse("methods compared"),
                    Ink.BOLD.deriveFont(15f)));
            results()
                    .forEach(result -> chart.addSubtitle(new TextTitle(Wording.settings(recording, result), Ink.FONT)));
        }
        return chart;
    }

    private List<Panel> panels(int columns) {
        Recording recording = traces.recording();
        List<Envelope.Trace> shown =
                traces.traces(view.from(), view.to(), view.firstChannel(), Viewport.CHANNELS_SHOWN, columns);
        String title = recording.channels().get(0).unit().equals("return") ? "Returns" : "Channels";
        if (shown.size() < recording.channels().size()) {
            title += " " + (view.firstChannel() + 1) + "–" + (view.firstChannel() + shown.size()) + " of "
                    + recording.channels().size();
        }
        List<Panel> panels = new ArrayList<>();
        panels.add(new TracePanel(
                title + " · each on its own scale",
                Math.min(20, 6 + shown.size()),
                shown,
                view.gain(),
                recording.time(),
                recording.annotations()));
        single().ifPresent(result -> panels.addAll(resultPanels(result, columns)));
        return panels;
    }

    /** The detection, unless lanes take its place. */
    private Optional<Detection> single() {
        return Optional.ofNullable(lanes.isEmpty() ? detection : null);
    }

    private List<Panel> resultPanels(Detection detection, int columns) {
        Recording recording = traces.recording();
        List<Panel> panels = new ArrayList<>();
        int searched = detection.settings().method().hasComponents()
                ? detection.settings().component() - 1
                : 0;
        Components components = detection.components();
        for (int component = 0; components != null && component < components.power().length; component++) {
            if (component == searched || component < (searched < HEATMAPS ? HEATMAPS : HEATMAPS - 1)) {
                panels.add(
                        new HeatmapPanel(detection.settings(), components, component, recording.time(), view, columns));
            }
        }
        if (series != null) {
            int first = Math.max(0, searched + 1 - HEATMAPS);
            panels.add(new TracePanel(
                    "Component series",
                    4,
                    series.traces(view.from(), view.to(), first, HEATMAPS, columns),
                    view.gain(),
                    recording.time(),
                    List.of()));
        }
        panels.add(new CusumPanel(
                detection.statistic().name() + " of each split · dashed: threshold",
                components == null ? 9 : 5,
                detection.statistic(),
                selected));
        return panels;
    }
}
