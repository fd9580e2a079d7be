package org.specshift.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.ChartUtils;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Detectors;
import org.specshift.detect.Method;
import org.specshift.detect.Scope;
import org.specshift.detect.Settings;
import org.specshift.figure.LocationHistograms;
import org.specshift.io.write.AtomicFile;
import org.specshift.io.write.CsvText;
import org.specshift.recording.InputException;
import org.specshift.simulate.Scenario;
import org.specshift.simulate.Scores;
import org.specshift.simulate.Study;
import org.specshift.task.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "study",
        description = "Scores methods on many simulated runs.",
        sortOptions = false,
        showDefaultValues = true)
final class StudyCommand implements Runnable {
    private static final List<String> HEADINGS = List.of(
            "scenario",
            "method",
            "component",
            "runs",
            "any_point",
            "points_per_run",
            "recall",
            "f1",
            "strongest_error",
            "matched_error",
            "false_alarms",
            "coverage",
            "interval_width");

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(names = "--scenarios", split = ",", paramLabel = "NAME", description = "Scenarios to simulate.")
    List<String> scenarios = List.of("I-16", "null-scenario");

    @Option(names = "--methods", split = ",", paramLabel = "NAME", description = "Methods to score.")
    List<String> methods = Arrays.stream(Method.values()).map(Method::id).toList();

    @Option(names = "--components", split = ",", paramLabel = "N", description = "Components, for the PCA methods.")
    List<Integer> components = List.of(1);

    @Option(names = "--scope", paramLabel = "block|whole", description = "For spec-pc-cp.")
    Scope scope = Scope.BLOCK;

    @Option(names = "--runs", paramLabel = "N", description = "Runs of each scenario.")
    int runs = 100;

    @Option(names = "--seed", paramLabel = "N", description = "The first run's seed.")
    long seed = 1;

    @Option(
            names = "--tolerance",
            paramLabel = "SAMPLES",
            description = "How near a point must be to match a true one.")
    int tolerance = 50;

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "Also write study.csv, and histograms for each scenario.")
    @Nullable
    Path out;

    @Override
    public void run() {
        Study study = Cli.checked(spec, this::study);
        List<Scenario> chosen =
                Cli.checked(spec, () -> scenarios.stream().map(Scenario::parse).toList());
        if (out != null && !out.toFile().isDirectory() && !out.toFile().mkdirs()) {
            throw new InputException(out.toString(), "The folder cannot be made.", "Choose another.");
        }
        List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
        for (Scenario scenario : chosen) {
            List<Study.Cell> cells = study.run(scenario, progress());
            cells.forEach(cell -> rows.add(row(cell)));
            if (out != null) {
                AtomicFile.write(
                        out.resolve("study.csv"),
                        rows.stream().map(CsvText::line).collect(Collectors.joining()));
                AtomicFile.write(
                        out.resolve(scenario.name() + ".png"),
                        file -> ChartUtils.writeChartAsPNG(
                                file, LocationHistograms.of(cells), 900, 90 + 110 * cells.size()));
            }
        }
        new Output(spec, false).print(Output.aligned(rows));
    }

    private Study study() {
        if (runs < 1 || tolerance < 0) {
            throw new IllegalArgumentException("--runs must be 1 or more, and --tolerance 0 or more.");
        }
        List<Settings> settings = methods.stream()
                .map(name -> Objects.requireNonNull(Settings.METHOD.parse(name)))
                .flatMap(method -> Detectors.takes(Settings.of(method), Settings.COMPONENT)
                        ? components.stream().map(Settings.of(method).withScope(scope)::withComponent)
                        : Stream.of(Settings.of(method)))
                .toList();
        return new Study(settings, runs, seed, tolerance);
    }

    /** A line on stderr for each fifth of a scenario. */
    private Progress progress() {
        AtomicInteger reported = new AtomicInteger();
        return (stage, fraction) -> {
            int fifths = (int) (5 * fraction);
            if (reported.getAndAccumulate(fifths, Math::max) < fifths) {
                spec.commandLine().getErr().println(stage + ": " + 20 * fifths + "%");
            }
        };
    }

    private List<String> row(Study.Cell cell) {
        Scores scores = cell.scores();
        Method method = cell.settings().method();
        return Stream.concat(
                        Stream.of(
                                cell.scenario().name(),
                                method.id(),
                                Detectors.takes(cell.settings(), Settings.COMPONENT)
                                        ? String.valueOf(cell.settings().component())
                                        : "",
                                String.valueOf(runs)),
                        DoubleStream.of(
                                        scores.anyPoint(),
                                        scores.pointsPerRun(),
                                        scores.recall(),
                                        scores.f1(),
                                        scores.strongestError(),
                                        scores.matchedError(),
                                        scores.falseAlarms(),
                                        scores.coverage(),
                                        scores.intervalWidth())
                                .mapToObj(
                                        score -> Double.isNaN(score) ? "" : String.format(Locale.ROOT, "%.3f", score)))
                .toList();
    }
}
