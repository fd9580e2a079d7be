package org.specshift.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CombinedDomainXYPlot;

/** What lies under a place on a chart that has been drawn. */
public final class Pointer {
    private Pointer() {}

    /** The frequency and power, or the channel and value, there; empty where there is none. */
    public static Optional<String> reading(JFreeChart chart, double sample, double y) {
        return plots(chart).flatMap(plot -> plot.reading(sample, y).stream()).findFirst();
    }

    public static Optional<String> channel(JFreeChart chart, double y) {
        return plots(chart)
                .filter(PanelPlot::showsTraces)
                .limit(1)
                .flatMap(plot -> plot.channel(y).stream())
                .findFirst();
    }

    private static Stream<PanelPlot> plots(JFreeChart chart) {
        List<?> subplots = ((CombinedDomainXYPlot) chart.getPlot()).getSubplots();
        return subplots.stream().map(PanelPlot.class::cast);
    }
}
