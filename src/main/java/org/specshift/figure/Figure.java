package org.specshift.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Components;
import org.specshift.detect.Detection;
import org.specshift.detect.Settings;
import org.specshift.recording.Annotated;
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

    /** A panel that is made, for a number of columns, only if it is shown. */
    private record Strip(Part part, List<ChangePoint> points, IntFunction<Panel> panel) {}

    public static Figure ofWhole(Recording recording, Detection detection, List<Annotation> events, Progress progress) {
        return new Figure(
                Envelope.of(recording, progress),
                detection,
                seriesToDraw(detection)
                        .map(series -> Envelope.of(series, progress))
                        .orElse(null),
                Viewport.whole(recording),
                null,
                List.of(),
                Look.plain(events));
    }

    public Figure drafted(Detection draft) {
        return new Figure(traces, draft, null, view, null, lanes, look);
    }

    public Figure showing(Predicate<Part> chosen) {
        return new Figure(traces, detection, series, view, null, lanes, look.forPaper(chosen));
    }

    /** The recording, with the events from a separate file. */
    public Recording recording() {
        return new Annotated(traces.recording(), look.events());
    }

    /** The panels that there are to show, from the top. */
    public List<Part> parts() {
        return strips().stream().map(Strip::part).toList();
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
        Recording recording = recording();
        SampleAxis axis = new SampleAxis(recording, look.dark());
        CombinedDomainXYPlot plot = new CombinedDomainXYPlot(axis);
        plot.setGap(21);
        plot.setInsets(new RectangleInsets(22, LEFT, 2, RIGHT));
        List<Strip> strips = strips();
        List<Strip> chosen =
                strips.stream().filter(strip -> look.shown().test(strip.part)).toList();
        for (Strip strip : chosen.isEmpty() ? strips.subList(0, 1) : chosen) {
            Panel panel = strip.panel.apply(Math.max(100, width - LEFT - RIGHT));
            plot.add(
                    new PanelPlot(panel, strip.points, lanes.isEmpty() ? selected : null, look.dark()), panel.weight());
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

    private List<Strip> strips() {
        List<ChangePoint> points = single().map(Detection::points).orElse(List.of());
        List<Strip> strips = new ArrayList<>(List.of(new Strip(Part.TRACES, points, this::tracePanel)));
        Components channel = look.channel();
        if (channel != null) {
            String name = channel.series().channels().get(0).name();
            strips.add(new Strip(
                    Part.channelHeatmap(name),
                    points,
                    columns -> new HeatmapPanel(name, 5, null, channel, 0, view, columns)));
        }
        single().map(this::resultStrips).ifPresent(strips::addAll);
        for (int i = 0; i < lanes.size(); i++) {
            Detection lane = lanes.get(i);
            String title =
                    Wording.method(lane.settings()) + " · " + lane.statistic().name() + " · " + Wording.count(lane);
            strips.add(new Strip(
                    Part.lane(i + 1, lane.settings()),
                    lane.points(),
                    columns -> new CusumPanel(title, 5, lane.statistic(), null)));
        }
        return strips;
    }

    private Panel tracePanel(int columns) {
        Recording recording = recording();
        List<Envelope.Trace> shown = Objects.requireNonNullElse(look.levels(), traces)
                .traces(view.from(), view.to(), view.firstChannel(), Viewport.CHANNELS_SHOWN, columns);
        String title = look.levels() != null ? "Prices" : recording.holdsReturns() ? "Returns" : "Channels";
        if (shown.size() < recording.channels().size()) {
            title += " " + (view.firstChannel() + 1) + "–" + (view.firstChannel() + shown.size()) + " of "
                    + recording.channels().size();
        }
        return new TracePanel(
                title + " · each on its own scale" + (traces.isSketch() ? " · rough, until all is read" : ""),
                Math.min(20, 6 + shown.size()),
                shown,
                view.gain(),
                recording,
                recording.annotations());
    }

    /** The detection, unless lanes take its place. */
    private Optional<Detection> single() {
        return Optional.ofNullable(lanes.isEmpty() ? detection : null);
    }

    private List<Strip> resultStrips(Detection detection) {
        Settings settings = detection.settings();
        List<Strip> strips = new ArrayList<>();
        int searched = settings.method().hasComponents() ? settings.component() - 1 : 0;
        Components components = detection.components();
        if (components != null) {
            IntStream.range(0, components.power().length)
                    .filter(component ->
                            component == searched || component < (searched < HEATMAPS ? HEATMAPS : HEATMAPS - 1))
                    .forEach(component -> strips.add(new Strip(
                            Part.heatmap(component + 1),
                            detection.points(),
                            columns -> HeatmapPanel.of(settings, components, component, view, columns))));
        }
        if (series != null) {
            int first = Math.max(0, searched + 1 - HEATMAPS);
            strips.add(new Strip(
                    Part.SERIES,
                    detection.points(),
                    columns -> new TracePanel(
                            Part.SERIES.title(),
                            4,
                            series.traces(view.from(), view.to(), first, HEATMAPS, columns),
                            view.gain(),
                            traces.recording(),
                            List.of())));
        }
        strips.add(new Strip(
                Part.CUSUM,
                detection.points(),
                columns -> new CusumPanel(
                        detection.statistic().name() + " of each split · dashed: threshold",
                        components == null ? 9 : 5,
                        detection.statistic(),
                        selected)));
        return strips;
    }
}
