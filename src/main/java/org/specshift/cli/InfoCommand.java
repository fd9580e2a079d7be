package org.specshift.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.specshift.analysis.Batch;
import org.specshift.analysis.Recipe;
import org.specshift.export.ResultJson;
import org.specshift.io.ImportOptions;
import org.specshift.io.open.Sources;
import org.specshift.recording.Role;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.setting.Decimals;
import org.specshift.setting.Syntax;
import org.specshift.signal.prepare.Account;
import org.specshift.signal.prepare.Preparation;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "info", description = "Lists each file's channels, as stored, and its annotations.")
final class InfoCommand implements Callable<Integer> {
    private static final int WINDOW = 1 << 16;
    private static final List<String> COLUMNS =
            List.of("name", "unit", "rate", "samples", "missing", "selected", "mean", "std");

    enum Format {
        TABLE,
        JSON
    }

    private CommandSpec spec = CommandSpec.create();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Recordings, or tables of prices.")
    List<String> files = new ArrayList<>();

    @Option(names = "--format", paramLabel = "table|json", description = "Default: table.")
    Format format = Format.TABLE;

    @Spec
    void declareFlags(CommandSpec command) {
        spec = command;
        ParameterFlags.add(spec, ImportOptions.PARAMETERS);
    }

    @Override
    public Integer call() {
        Recipe recipe = Cli.checked(
                spec, () -> Recipe.of(files, ParameterFlags.given(spec, ImportOptions.PARAMETERS), List.of()));
        Output output = new Output(spec, format == Format.JSON);
        List<Recipe> each =
                files.stream().map(file -> recipe.withFiles(List.of(file))).toList();
        return Batch.forEach(
                                each,
                                Progress.NONE,
                                output::fail,
                                (one, progress) -> print(one.name(), one.options(), output))
                        == 0
                ? 0
                : 1;
    }

    private static void print(String file, ImportOptions options, Output output) {
        try (Source source = Sources.open(List.of(file), options, Progress.NONE)) {
            Account account = Account.of(source, Preparation.defaults());
            output.warn(file, account.warnings());
            ObjectNode info = describe(source, account);
            output.print(output.json() ? ResultJson.line(info) : readable(file, info));
        }
    }

    private static String readable(String file, ObjectNode info) {
        String start = info.hasNonNull("start") ? ", from " + info.path("start").asText() : "";
        return file + start + "\n" + table(info.path("channels"), COLUMNS)
                + table(info.path("annotations"), List.of("onset", "duration", "text"))
                + Output.notes(
                        info.path("notes").valueStream().map(JsonNode::asText).toList());
    }

    private static ObjectNode describe(Source source, Account account) {
        ObjectNode info = ResultJson.object()
                .put("file", source.name())
                .put("domain", account.domain().id());
        info.put("start", source.time() instanceof TimeAxis.Rated rated ? Objects.toString(rated.start(), null) : null);
        info.putArray("channels")
                .addAll(Parallel.map(
                        source.channels().size(), "Reading", Progress.NONE, index -> channel(source, index, account)));
        ArrayNode annotations = info.putArray("annotations");
        source.annotations()
                .forEach(event -> annotations
                        .addObject()
                        .put("onset", event.onset())
                        .put("duration", event.duration())
                        .put("text", event.text())
                        .put("derived", event.derived()));
        account.warnings().forEach(info.putArray("warnings")::add);
        account.notes().forEach(info.putArray("notes")::add);
        return info;
    }

    private static ObjectNode channel(Source source, int index, Account account) {
        Source.Stored stored = source.channels().get(index);
        long count = 0;
        double mean = 0;
        double squares = 0;
        for (long start = 0; start < stored.samples(); start += WINDOW) {
            for (double value : source.read(index, start, (int) Math.min(WINDOW, stored.samples() - start))) {
                if (!Double.isNaN(value)) {
                    double step = value - mean;
                    mean += step / (double) ++count;
                    squares += step * (value - mean);
                }
            }
        }
        ObjectNode json = ResultJson.object()
                .put("name", stored.channel().name())
                .put("unit", stored.channel().unit())
                .put("rate", stored.rate())
                .put("samples", stored.samples())
                .put("selected", stored.selected())
                .put(
                        "role",
                        Syntax.idOf(
                                account.roles().getOrDefault(stored.channel().name(), Role.LEFT_OUT)))
                .put("missing", stored.samples() - count)
                .put("mean", mean)
                .put("std", Math.sqrt(squares / (double) Math.max(1, count)));
        ArrayNode first = json.putArray("first");
        for (double value : source.read(index, 0, (int) Math.min(3, stored.samples()))) {
            first.add(Double.isNaN(value) ? null : Double.valueOf(value));
        }
        return json;
    }

    private static String table(JsonNode items, List<String> columns) {
        List<List<String>> rows = new ArrayList<>(List.of(columns));
        items.forEach(item -> rows.add(columns.stream()
                .map(item::path)
                .map(cell -> cell.isDouble() ? Decimals.of(cell.doubleValue(), 7) : cell.isNull() ? "-" : cell.asText())
                .toList()));
        return items.isEmpty() ? "" : Output.aligned(rows);
    }
}
