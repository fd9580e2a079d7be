package org.specshift.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Recipe;
import org.specshift.detect.Detection;
import org.specshift.export.PointTable;
import org.specshift.export.ResultJson;
import org.specshift.export.Summary;
import org.specshift.figure.Wording;
import org.specshift.io.AtomicFile;
import org.specshift.io.EventTable;
import org.specshift.io.Sources;
import org.specshift.recording.Annotated;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "detect",
        description = "Finds the change points of each file.",
        footer = {
            "%nExamples:",
            "  specshift detect night.edf --band theta --figure night.pdf",
            "  specshift detect *.csv --join --format json"
        },
        sortOptions = false)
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

    @Option(
            names = "--events",
            paramLabel = "FILE",
            description = "A table of events to draw, and to measure the points from.")
    @Nullable
    Path events;

    @Mixin
    ExportFlags exports = new ExportFlags();

    @Option(
            names = "--summary",
            paramLabel = "OUT.csv",
            description = "Also write one table, with a row for each file.")
    @Nullable
    Path summaryFile;

    private final Summary summary = new Summary();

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
            String name = String.join(" + ", group);
            Optional<String> failure = output.attempt(name, () -> analyse(group, output));
            failure.ifPresent(message -> summary.fail(name, message));
            succeeded &= failure.isEmpty();
        }
        Optional.ofNullable(summaryFile).ifPresent(summary::write);
        return succeeded ? 0 : 1;
    }

    private void requireValidCall() {
        try {
            var unusedSettings = options.settings();
            var unusedImport = importing.options();
            var unusedPreparation = options.preparation();
            List<Path> inputs = Stream.concat(files.stream().map(Path::of), Stream.ofNullable(events))
                    .toList();
            exports.requireValid(inputs, files.size() == 1 || join);
            Optional.ofNullable(summaryFile).ifPresent(file -> AtomicFile.requireNotInput(file, inputs));
        } catch (IllegalArgumentException | InputException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }

    private void analyse(List<String> group, Output output) {
        try (ProgressLine progress = new ProgressLine(spec.commandLine().getErr(), ProgressLine.onTerminal());
                Source source = Sources.open(group, importing.options(), progress)) {
            Recording prepared = options.preparation().apply(source, progress);
            Annotated recording =
                    new Annotated(prepared, events == null ? List.of() : EventTable.read(events, prepared));
            Detection detection = new Analysis(prepared).run(options.settings(), progress);
            progress.clear();
            List<String> warnings = Stream.of(recording.warnings(), detection.warnings(), options.ignored())
                    .flatMap(List::stream)
                    .toList();
            output.warn(source.name(), warnings);
            exports.write(
                    new Recipe(group, importing.options(), options.preparation(), options.settings()),
                    recording,
                    detection);
            summary.add(recording, detection);

            output.print(
                    switch (format) {
                        case JSON -> ResultJson.line(ResultJson.of(recording, detection, warnings));
                        case CSV -> PointTable.csvRows(recording, detection);
                        case TABLE -> table(recording, detection);
                    });
        }
    }

    private static String table(Recording recording, Detection detection) {
        Detection.Search search = detection.search();
        return recording.name() + ": " + Wording.count(detection) + "\n  " + Wording.settings(recording, detection)
                + "\n"
                + (search == null ? "" : "  " + Wording.search(recording, search) + "\n")
                + (detection.points().isEmpty() ? "" : Output.aligned(PointTable.readable(recording, detection)));
    }
}
