package org.specshift.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Analysis;
import org.specshift.export.DataExport;
import org.specshift.export.FigureFiles;
import org.specshift.export.PageSize;
import org.specshift.export.Report;
import org.specshift.figure.Figure;
import org.specshift.figure.Part;
import org.specshift.io.write.AtomicFile;
import org.specshift.recording.InputException;
import org.specshift.task.Progress;
import picocli.CommandLine.Option;

/** The flags that save one result to files. */
final class ExportFlags {
    @Option(names = "--figure", paramLabel = "OUT.png|svg|pdf", description = "Also draw the result.")
    @Nullable
    Path figure;

    @Option(
            names = "--panels",
            split = ",",
            paramLabel = "NAME",
            description = "Of states, traces, heatmaps (or one: heatmap2), series and cusum (default: all).")
    List<String> panels = List.of("states", "traces", "heatmaps", "series", "cusum");

    @Option(names = "--width", paramLabel = "POINTS", description = "The figure's width (default 1200).")
    int width = PageSize.USUAL.width();

    @Option(names = "--height", paramLabel = "POINTS", description = "The figure's height (default 950).")
    int height = PageSize.USUAL.height();

    @Option(names = "--dpi", paramLabel = "N", description = "A PNG's resolution (default 144).")
    int dpi = PageSize.USUAL.dpi();

    @Option(names = "--report", paramLabel = "OUT.html", description = "Also write a one-page report.")
    @Nullable
    Path report;

    @Option(
            names = "--export",
            paramLabel = "KIND=OUT",
            description = "points, episodes or segments (csv, json), events (tsv, edf), series or spectra (csv).")
    Map<DataExport, Path> exports = new LinkedHashMap<>();

    /** Refuses a wrong call before any work is done. */
    void requireValid(List<Path> inputs, boolean oneResult) {
        var unusedPanels = Part.named(panels);
        var unusedSize = new PageSize(width, height, dpi);
        Stream.concat(Stream.of(figure, report).filter(Objects::nonNull), exports.values().stream())
                .forEach(target -> {
                    AtomicFile.requireNotInput(target, inputs);
                    if (!oneResult) {
                        throw new IllegalArgumentException(
                                "--figure, --report and --export save one result. Give one file, or --join.");
                    }
                });
        // Not a method reference, which would load the drawing libraries for every call.
        if (figure != null) {
            FigureFiles.requireKnownFormat(figure);
        }
        exports.forEach(DataExport::requireKnownFormat);
    }

    void write(Analysis analysis) {
        if (figure != null || report != null) {
            Figure drawn = Figure.ofWhole(analysis, Progress.NONE);
            requireHeatmaps(drawn);
            Optional.ofNullable(figure)
                    .ifPresent(file -> FigureFiles.write(
                            drawn.showing(Part.named(panels)), new PageSize(width, height, dpi), file));
            Optional.ofNullable(report).ifPresent(file -> Report.write(drawn, file));
        }
        exports.forEach((kind, file) -> kind.write(List.of(analysis), file));
    }

    private void requireHeatmaps(Figure drawn) {
        for (String name : panels) {
            if (name.matches(".*\\d") && drawn.parts().stream().noneMatch(Part.named(List.of(name)))) {
                throw new InputException(
                        drawn.recording().name(),
                        "The figure has no " + name + ".",
                        "Choose from " + drawn.parts().stream().map(Part::id).collect(Collectors.joining(", ")) + ".");
            }
        }
    }
}
