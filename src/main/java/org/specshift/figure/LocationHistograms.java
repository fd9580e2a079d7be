package org.specshift.figure;

import java.awt.Color;
import java.util.List;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTitleAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.specshift.simulate.Scores;
import org.specshift.simulate.Study;
import org.specshift.text.ResultWording;

/** Where each method put its points in the runs of one scenario. */
public final class LocationHistograms {
    private static final int BARS = 100;

    private LocationHistograms() {}

    public static JFreeChart of(List<Study.Cell> cells) {
        List<Scores.Run> runs = cells.get(0).scores().runs();
        double samples = (double) runs.get(0).samples();
        NumberAxis axis = new NumberAxis("Sample");
        CombinedDomainXYPlot plot = new CombinedDomainXYPlot(axis);
        plot.setGap(14);
        boolean fixedTruth = runs.stream().map(Scores.Run::truth).distinct().count() == 1;
        for (Study.Cell cell : cells) {
            XYPlot lane = lane(cell, samples / BARS);
            if (fixedTruth) {
                runs.get(0).truth().forEach(real -> lane.addDomainMarker(new ValueMarker(real, Ink.EVENT, Ink.DASHED)));
            }
            plot.add(lane);
        }
        axis.setRange(0, samples);
        JFreeChart chart = new JFreeChart(
                cells.get(0).scenario().name() + ": points found per run, over " + runs.size() + " simulated runs"
                        + (fixedTruth ? " (dashed: truth)" : ""),
                Ink.BOLD.deriveFont(15f),
                plot,
                false);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(6, 0, 0, 12));
        return chart;
    }

    private static XYPlot lane(Study.Cell cell, double width) {
        XYSeries bars = new XYSeries("points");
        cell.scores().runs().stream()
                .flatMap(run -> run.found().stream())
                .collect(Collectors.groupingBy(point -> Math.round((double) point / width), Collectors.counting()))
                .forEach((bar, count) -> bars.add(
                        (double) bar * width,
                        (double) count / cell.scores().runs().size()));
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setSeriesPaint(0, Ink.TRACE);
        NumberAxis share = new NumberAxis();
        share.setRange(0, 1.05);
        XYPlot lane = new XYPlot(new XYBarDataset(new XYSeriesCollection(bars), width), null, share, renderer);
        lane.addAnnotation(new XYTitleAnnotation(
                0.005, 0.97, new TextTitle(ResultWording.method(cell.settings()), Ink.BOLD), RectangleAnchor.TOP_LEFT));
        return lane;
    }
}
