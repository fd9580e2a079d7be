package org.specshift.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Components;
import org.specshift.detect.Detection;
import org.specshift.recording.Annotation;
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
        List<Detection> lanes,
        Look look) {
    /** Fixed margins keep every panel, and whatever lies under the figure, aligned. */
    public static final int LEFT = 78;

    public static final int RIGHT = 66;

    private static final int HEATMAPS = 3;

    public static Figure ofWhole(Recording recording, Detection detection, Progress progress) {
        return new Figure(
                new Envelope(recording, progress),
                detection,
                seriesToDraw(detection)
                        .map(series -> new Envelope(series, progress))
                        .orElse(null),
                Viewport.whole(recording),
                null,
                List.of(),
                Look.PLAIN);
    }

    public Figure showing(Set<Part> chosen) {
        return new Figure(traces, detection, series, view, selected, lanes, look.forPaper(chosen));
    }

    /** The recording's annotations, and the events from a separate file. */
    public List<Annotation> events() {
        return Stream.concat(traces.recording().annotations().stream(), look.events().stream())
                .sorted(Comparator.comparingDouble(Annotation::onset))
                .toList();
    }

    /** Auto's series are whitened, and would show only noise. */
    public static Optional<Recording> seriesToDraw(Detection detection) {
        return Optional.ofNullable(detection.components())
                .filter(components -> detection.settings().method().hasComponents())
                .map(Components::series);
    }

    /** The results on show. */
    public List<Detection> results() {
        return lanes.isEmpty() && detection != null ? List.of(detection) : lanes;
    }

    /** The chart for a width in pixels; exports carry a heading that says what they show. */
    public JFreeChart chart(int width, boolean headed) {
        Recording recording = traces.recording();
        SampleAxis axis = new SampleAxis(recording, look.dark());
        CombinedDomainXYPlot plot = new CombinedDomainXYPlot(axis);
        plot.setGap(21);
        plot.setInsets(new RectangleInsets(22, LEFT, 2, RIGHT));
        for (Panel panel : panels(Math.max(100, width - LEFT - RIGHT))) {
            plot.add(
                    new PanelPlot(panel, single().map(Detection::points).orElse(List.of()), selected, look.dark()),
                    panel.weight());
        }
        for (Detection lane : lanes) {
            Panel panel = new CusumPanel(
                    Wording.method(lane.settings()) + " · " + lane.statistic().name() + " · " + Wording.count(lane),
                    5,
                    lane.statistic(),
                    null);
            plot.add(new PanelPlot(panel, lane.points(), null, look.dark()), panel.weight());
        }
        axis.setRange(view.from(), view.to());
        JFreeChart chart = new JFreeChart(null, Ink.BOLD, plot, false);
        chart.setBackgroundPaint(Ink.paper(look.dark()));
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
        List<Envelope.Trace> shown = Objects.requireNonNullElse(look.levels(), traces)
                .traces(view.from(), view.to(), view.firstChannel(), Viewport.CHANNELS_SHOWN, columns);
        String title = look.levels() != null ? "Prices" : recording.holdsReturns() ? "Returns" : "Channels";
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
                recording,
                events()));
        Components channel = look.channel();
        if (channel != null && look.parts().contains(Part.HEATMAPS)) {
            panels.add(new HeatmapPanel(channel.series().channels().get(0).name(), 5, null, channel, 0, view, columns));
        }
        List<Panel> others =
                single().map(result -> resultPanels(result, columns)).orElse(List.of());
        return look.parts().contains(Part.TRACES) || others.isEmpty()
                ? Stream.concat(panels.stream(), others.stream()).toList()
                : others;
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
        for (int component = 0;
                components != null && look.parts().contains(Part.HEATMAPS) && component < components.power().length;
                component++) {
            if (component == searched || component < (searched < HEATMAPS ? HEATMAPS : HEATMAPS - 1)) {
                panels.add(HeatmapPanel.of(detection.settings(), components, component, view, columns));
            }
        }
        if (series != null && look.parts().contains(Part.SERIES)) {
            int first = Math.max(0, searched + 1 - HEATMAPS);
            panels.add(new TracePanel(
                    "Component series",
                    4,
                    series.traces(view.from(), view.to(), first, HEATMAPS, columns),
                    view.gain(),
                    recording,
                    List.of()));
        }
        if (look.parts().contains(Part.CUSUM)) {
            panels.add(new CusumPanel(
                    detection.statistic().name() + " of each split · dashed: threshold",
                    components == null ? 9 : 5,
                    detection.statistic(),
                    selected));
        }
        return panels;
    }
}
