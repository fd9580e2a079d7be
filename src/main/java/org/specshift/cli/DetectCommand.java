package org.specshift.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Batch;
import org.specshift.analysis.Recipe;
import org.specshift.detect.Detection;
import org.specshift.export.BatchTable;
import org.specshift.export.PointTable;
import org.specshift.export.ResultJson;
import org.specshift.io.table.EventTable;
import org.specshift.io.write.AtomicFile;
import org.specshift.recording.Recording;
import org.specshift.text.ResultWording;
import org.specshift.text.Summary;
import org.specshift.text.Tables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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

    private CommandSpec spec = CommandSpec.create();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Recordings, or tables of prices.")
    List<String> files = new ArrayList<>();

    @Option(names = "--channels", split = ",", paramLabel = "NAME", description = "Channels to analyse.")
    List<String> channels = new ArrayList<>();

    @Option(names = "--channel", paramLabel = "NAME", description = "One more channel, whose name may hold commas.")
    List<String> singleChannels = new ArrayList<>();

    @Option(names = "--join", description = "Put the files side by side, by date.")
    boolean join;

    @Option(names = "--main", description = "Leave the minor points and episodes out.")
    boolean mainOnly;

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

    @Spec
    void declareFlags(CommandSpec command) {
        spec = command;
        ParameterFlags.add(spec, Recipe.parameters());
    }

    @Override
    public Integer call() {
        Recipe recipe = Cli.checked(spec, this::recipe);
        Output output = new Output(spec, format == Format.JSON);
        BatchTable summary = new BatchTable();
        if (format == Format.CSV) {
            output.print(PointTable.csvHeader());
        }
        List<Recipe> recipes = join
                ? List.of(recipe)
                : files.stream().map(file -> recipe.withFiles(List.of(file))).toList();
        try (ProgressLine progress = new ProgressLine(spec.commandLine().getErr(), ProgressLine.onTerminal())) {
            int failed = Batch.analyse(recipes, progress, new Batch.Listener() {
                @Override
                public void analysed(Analysis whole) {
                    progress.clear();
                    Analysis found = mainOnly ? whole.mainOnly() : whole;
                    Analysis analysis =
                            events == null ? found : found.withEvents(EventTable.read(events, found.recording()));
                    output.warn(analysis.recording().name(), analysis.warnings());
                    exports.write(analysis);
                    summary.analysed(analysis);
                    output.print(printed(analysis));
                }

                @Override
                public void failed(String file, String message) {
                    progress.clear();
                    output.fail(file, message);
                    summary.failed(file, message);
                }
            });
            Optional.ofNullable(summaryFile).ifPresent(summary::write);
            return failed == 0 ? 0 : 1;
        }
    }

    /** Refuses a wrong call before any work is done. */
    private Recipe recipe() {
        Recipe recipe = Recipe.of(
                files,
                ParameterFlags.given(spec, Recipe.parameters()),
                Stream.concat(channels.stream(), singleChannels.stream()).toList());
        List<Path> inputs = Stream.concat(files.stream().map(Path::of), Stream.ofNullable(events))
                .toList();
        exports.requireValid(inputs, files.size() == 1 || join);
        Optional.ofNullable(summaryFile).ifPresent(file -> AtomicFile.requireNotInput(file, inputs));
        return recipe;
    }

    private String printed(Analysis analysis) {
        return switch (format) {
            case JSON -> ResultJson.line(ResultJson.of(analysis));
            case CSV -> PointTable.csvRows(analysis);
            case TABLE -> table(analysis);
        };
    }

    private static String table(Analysis analysis) {
        Recording recording = analysis.recording();
        Detection.Search search = analysis.detection().search();
        return recording.name() + ": " + ResultWording.count(analysis) + "\n  " + Summary.of(analysis) + "\n  "
                + ResultWording.settings(analysis)
                + "\n"
                + (search == null ? "" : "  " + ResultWording.search(recording, search) + "\n")
                + Tables.all(analysis).entrySet().stream()
                        .map(table -> table.getKey() + "\n" + Output.aligned(table.getValue()))
                        .collect(Collectors.joining());
    }
}
