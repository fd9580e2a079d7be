package org.specshift.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Analysis;
import org.specshift.detect.Detection;
import org.specshift.export.FigureFiles;
import org.specshift.export.PointTable;
import org.specshift.export.Report;
import org.specshift.figure.Figure;
import org.specshift.figure.Wording;
import org.specshift.io.AtomicFile;
import org.specshift.io.Sources;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "detect", description = "Finds the change points of each file.", sortOptions = false)
final class DetectCommand implements Callable<Integer> {
    enum Format {
        TABLE,
        CSV,
        JSON
    }

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Recordings, or tables of prices.")
    List<String> files = new ArrayList<>();

    @Mixin
    DetectOptions options = new DetectOptions();

    @Mixin
    ImportFlags importing = new ImportFlags();

    @Option(names = "--join", description = "Put the files side by side, by date.")
    boolean join;

    @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table.")
    Format format = Format.TABLE;

    @Option(names = "--figure", paramLabel = "OUT.png|svg|pdf", description = "Also draw the result.")
    @Nullable
    Path figure;

    @Option(names = "--report", paramLabel = "OUT.html", description = "Also write a one-page report.")
    @Nullable
    Path report;

    @Override
    public Integer call() {
        requireValidCall();
        Output output = new Output(spec, format == Format.JSON);
        if (format == Format.CSV) {
            output.print(PointTable.csvHeader());
        }
        boolean succeeded = true;
        for (List<String> group :
                join ? List.of(files) : files.stream().map(List::of).toList()) {
            succeeded &= output.attempt(String.join(" + ", group), () -> analyse(group, output));
        }
        return succeeded ? 0 : 1;
    }

    private void requireValidCall() {
        try {
            var unusedSettings = options.settings();
            var unusedImport = importing.options();
            var unusedPreparation = options.preparation();
            for (Path target :
                    Stream.of(figure, report).filter(Objects::nonNull).toList()) {
                AtomicFile.requireNotInput(target, files.stream().map(Path::of).toList());
                if (files.size() > 1 && !join) {
                    throw new IllegalArgumentException(
                            "--figure and --report show one result. Give one file, or --join.");
                }
            }
            if (figure != null) {
                FigureFiles.requireKnownFormat(figure);
            }
        } catch (IllegalArgumentException | InputException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }

    private void analyse(List<String> group, Output output) {
        try (Source source = Sources.open(group, importing.options(), Progress.NONE)) {
            Recording recording = options.preparation().apply(source, Progress.NONE);
            Detection detection = new Analysis(recording).run(options.settings(), Progress.NONE);
            List<String> warnings = Stream.of(recording.warnings(), detection.warnings(), options.ignored())
                    .flatMap(List::stream)
                    .toList();
            output.warn(source.name(), warnings);
            if (figure != null || report != null) {
                Figure drawn = Figure.ofWhole(recording, detection, Progress.NONE);
                if (figure != null) {
                    FigureFiles.write(drawn, figure);
                }
                if (report != null) {
                    Report.write(drawn, report);
                }
            }
            long rows = source.time() instanceof TimeAxis.Dated dated
                    ? dated.dates().size()
                    : recording.inputRow(recording.samples());
            output.print(
                    switch (format) {
                        case JSON -> Json.of(recording, rows, detection, warnings) + "\n";
                        case CSV -> PointTable.csvRows(recording, detection);
                        case TABLE ->
                            recording.name() + ": " + Wording.count(detection) + "\n  "
                                    + Wording.settings(recording, detection) + "\n"
                                    + Optional.ofNullable(detection.search())
                                            .map(search -> "  " + Wording.search(recording, search) + "\n")
                                            .orElse("")
                                    + (detection.points().isEmpty()
                                            ? ""
                                            : Output.aligned(PointTable.readable(recording, detection)));
                    });
        }
    }
}
