package org.specshift.simulate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.specshift.analysis.Analyser;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Settings;
import org.specshift.recording.Recording;
import org.specshift.signal.prepare.Preparation;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/** Methods tried on the same seeded runs of a scenario: run i uses seed + i. */
public record Study(List<Settings> methods, int runs, long seed, int tolerance) {
    public record Cell(Scenario scenario, Settings settings, Scores scores) {}

    public List<Cell> run(Scenario scenario, Progress progress) {
        List<List<Scores.Run>> results = Parallel.map(runs, scenario.name(), progress, index -> {
            Simulation simulation = scenario.generate(seed + index);
            Recording recording = Preparation.defaults().apply(simulation.source(scenario.name()), Progress.NONE);
            Analyser analysis = new Analyser(recording);
            return methods.stream()
                    .map(settings -> score(simulation, recording, analysis.run(settings, Progress.NONE)))
                    .toList();
        });
        return IntStream.range(0, methods.size())
                .mapToObj(m -> new Cell(
                        scenario,
                        methods.get(m),
                        new Scores(results.stream().map(run -> run.get(m)).toList(), tolerance)))
                .toList();
    }

    private static Scores.Run score(Simulation simulation, Recording recording, Detection detection) {
        List<Long> found = new ArrayList<>();
        List<Scores.Interval> intervals = new ArrayList<>();
        detection.points().stream()
                .sorted(Comparator.comparingInt(ChangePoint::rank))
                .forEachOrdered(point -> {
                    long row = recording.inputRow(point.sample());
                    found.add(row);
                    ChangePoint.Detail detail = point.detail();
                    if (detail != null) {
                        intervals.add(new Scores.Interval(
                                row, recording.inputRow(detail.low()), recording.inputRow(detail.high())));
                    }
                });
        return new Scores.Run(simulation.truth(), found, intervals, recording.samples());
    }
}
