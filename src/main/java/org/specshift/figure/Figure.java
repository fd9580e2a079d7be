package org.specshift.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Finding;
import org.specshift.analysis.Viewport;
import org.specshift.detect.Components;
import org.specshift.detect.Detection;
import org.specshift.recording.Annotated;
import org.specshift.recording.Recording;
import org.specshift.task.Progress;
import org.specshift.text.Names;
import org.specshift.text.ResultWording;
import org.specshift.text.Summary;

/**
 * Traces, heatmaps and CUSUM on one time axis. Building the chart may read samples, so it belongs off the window's thread.
 *
 * @param analysis null before anything is detected
 * @param series the components' series; null to leave them out
 * @param lanes results to compare, which take the place of its heatmaps and CUSUM
 */
public record Figure(
        Envelope traces,
        @Nullable Analysis analysis,
        @Nullable Envelope series,
        Viewport view,
        @Nullable Finding selected,
        List<Analysis> lanes,
        Look look) {
    /** Fixed margins keep every panel, and whatever lies under the figure, aligned. */
    public static final int LEFT = 78;

    public static final int RIGHT = 66;

    private static final int HEATMAPS = 3;

    /** A panel that is made, for a number of columns, only if it is shown. */
    private record Strip(Part part, List<Finding> points, IntFunction<Panel> panel) {}

    public static Figure ofWhole(Analysis analysis, Progress progress) {
        Annotated recording = analysis.recording();
        return new Figure(
                Envelope.of(recording.base(), progress),
                analysis,
                seriesToDraw(analysis)
                        .map(series -> Envelope.of(series, progress))
                        .orElse(null),
                Viewport.whole(recording),
                null,
                List.of(),
                Look.plain(recording.added()));
    }

    public Figure drafted(Analysis draft) {
        return new Figure(traces, draft, null, view, null, lanes, look);
    }

    /** With all that an export needs. It may read the recording. */
    public Figure measured(Progress progress) {
        return new Figure(
                traces,
                analysis == null ? null : analysis.measured(progress),
                series,
                view,
                selected,
                lanes.stream().map(lane -> lane.measured(progress)).toList(),
                look);
    }

    public Figure showing(Predicate<Part> chosen) {
        return new Figure(traces, analysis, series, view, null, lanes, look.forPaper(chosen));
    }

    /** The recording, with the events from a separate file. */
    public Recording recording() {
        return new Annotated(traces.recording(), look.events());
    }

    /** The panels that there are to show, from the top. */
    public List<Part> parts() {
        return strips().stream().map(Strip::part).toList();
    }

    /** Whitened series would show only noise. */
    public static Optional<Recording> seriesToDraw(Analysis analysis) {
        return Optional.ofNullable(analysis.detection().components())
                .filter(components -> !components.role().whitened())
                .map(Components::series);
    }

    /** The results on show: the analysis, with its edits, and the other lanes. */
    public List<Analysis> results() {
        return Stream.concat(Stream.ofNullable(analysis), lanesWithEdits().stream())
                .distinct()
                .toList();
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
            plot.add(new PanelPlot(panel, strip.points, selected, look.dark()), panel.weight());
        }
        axis.setRange(view.from(), view.to());
        JFreeChart chart = new JFreeChart(null, Ink.BOLD, plot, false);
        chart.setBackgroundPaint(Ink.paper(look.dark()));
        if (headed) {
            chart.setPadding(new RectangleInsets(8, 4, 4, 4));
            chart.setTitle(new TextTitle(
                    Names.withoutFolders(recording.name()) + ": "
                            + single().filter(result -> lanes.isEmpty())
                                    .map(ResultWording::count)
                                    .orElse("methods compared"),
                    Ink.BOLD.deriveFont(15f)));
            single().ifPresent(
                            result -> chart.addSubtitle(new TextTitle(Summary.of(result), Ink.FONT.deriveFont(12.5f))));
            results().forEach(result -> chart.addSubtitle(new TextTitle(ResultWording.settings(result), Ink.FONT)));
        }
        return chart;
    }

    private List<Strip> strips() {
        List<Finding> points = single().map(Analysis::points).orElse(List.of());
        List<Strip> strips = new ArrayList<>();
        single().ifPresent(result ->
                strips.add(new Strip(Part.STATES, points, columns -> StoryPanel.of(result, selected))));
        strips.add(new Strip(Part.TRACES, points, this::tracePanel));
        Components channel = look.channel();
        if (channel != null) {
            String name = channel.series().channels().get(0).name();
            strips.add(new Strip(
                    Part.channelHeatmap(name),
                    points,
                    columns -> new HeatmapPanel(name, 5, null, channel, 0, view, columns)));
        }
        single().filter(result -> lanes.isEmpty() && !result.isRecord())
                .map(this::resultStrips)
                .ifPresent(strips::addAll);
        for (int i = 0; i < lanes.size(); i++) {
            Analysis lane = lanesWithEdits().get(i);
            String title = ResultWording.method(lane.detection().settings()) + " · "
                    + lane.detection().statistic().name() + " · " + ResultWording.count(lane);
            strips.add(new Strip(
                    Part.lane(i + 1, lane.detection().settings()),
                    lane.points(),
                    columns -> new CusumPanel(title, 5, lane.detection().statistic(), lane.points(), null)));
        }
        return strips;
    }

    private Panel tracePanel(int columns) {
        Recording recording = recording();
        List<Envelope.Trace> shown = Objects.requireNonNullElse(look.levels(), traces)
                .traces(view.from(), view.to(), view.firstChannel(), Viewport.CHANNELS_SHOWN, columns);
        String title = look.levels() != null ? "Prices" : ResultWording.series(recording);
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

    private Optional<Analysis> single() {
        return Optional.ofNullable(analysis);
    }

    /** A lane with the analysis's own settings is the analysis. */
    private List<Analysis> lanesWithEdits() {
        return lanes.stream()
                .map(lane -> analysis != null
                                && !analysis.isRecord()
                                && lane.recipe().equals(analysis.recipe())
                        ? analysis
                        : lane)
                .toList();
    }

    private List<Strip> resultStrips(Analysis result) {
        Detection detection = result.detection();
        List<Strip> strips = new ArrayList<>();
        Components components = detection.components();
        int searched = components == null
                ? 0
                : Objects.requireNonNullElse(components.role().searched(), 0);
        if (components != null) {
            IntStream.range(0, components.power().length)
                    .filter(component ->
                            component == searched || component < (searched < HEATMAPS ? HEATMAPS : HEATMAPS - 1))
                    .forEach(component -> strips.add(new Strip(
                            Part.heatmap(component + 1),
                            result.points(),
                            columns -> HeatmapPanel.of(
                                    detection.settings().band(), components, component, view, columns))));
        }
        if (series != null) {
            int first = Math.max(0, searched + 1 - HEATMAPS);
            strips.add(new Strip(
                    Part.SERIES,
                    result.points(),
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
                result.points(),
                columns -> new CusumPanel(
                        detection.statistic().name() + " of each split · dashed: threshold",
                        components == null ? 9 : 5,
                        detection.statistic(),
                        result.points(),
                        selected)));
        return strips;
    }
}
