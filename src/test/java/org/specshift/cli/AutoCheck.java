package org.specshift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.analysis.Analyser;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Settings;
import org.specshift.io.ImportOptions;
import org.specshift.io.open.Sources;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.prepare.Preparation;
import org.specshift.task.Progress;

/** Holds auto's results on public recordings; docs/accuracy.md has the figures. */
class AutoCheck {
    private static Recording open(String file) {
        Source source =
                Sources.open(Run.shared().resolve("data").resolve(file), file, ImportOptions.GUESSED, Progress.NONE);
        try (source) {
            Recording read = Preparation.defaults()
                    .withRate(source.time() instanceof TimeAxis.Unrated ? 100.0 : null)
                    .apply(source, Progress.NONE);
            return new MemoryRecording(
                    file, read.channels(), read.time(), List.of(), read.read(0, (int) read.samples()));
        }
    }

    /** Strongest first. */
    private static List<Long> points(Recording recording) {
        return new Analyser(recording)
                .run(Settings.defaults(), Progress.NONE).points().stream()
                        .sorted(Comparator.comparingInt(ChangePoint::rank))
                        .map(ChangePoint::sample)
                        .toList();
    }

    private static List<String> months(String file) {
        Recording recording = open(file);
        return points(recording).stream()
                .map(((TimeAxis.Dated) recording.time())::label)
                .map(date -> date.substring(0, 7))
                .toList();
    }

    private static List<Recording> siena() throws IOException {
        try (Stream<Path> files = Files.list(Run.shared().resolve("data/siena"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".edf"))
                    .sorted()
                    .map(name -> open("siena/" + name))
                    .toList();
        }
    }

    @Test
    void michigan() {
        List<Long> points = points(open("michigan/michigan_21ch.csv"));
        assertThat(points.get(0)).isBetween(34_500L, 36_200L);
        assertThat(points).hasSizeLessThanOrEqualTo(15).anyMatch(sample -> sample >= 34_700 && sample <= 35_600);
    }

    @Test
    void sienaJoins() throws IOException {
        List<List<Long>> results = siena().stream().map(AutoCheck::points).toList();
        Predicate<Long> atJoin = sample -> Math.abs(sample - 30_000) <= 1000;
        assertThat(results).hasSize(18);
        // The aim is 17; this holds what has been reached.
        assertThat(results)
                .filteredOn(points -> points.stream().anyMatch(atJoin))
                .hasSizeGreaterThanOrEqualTo(15);
        assertThat(results).filteredOn(points -> atJoin.test(points.get(0))).hasSizeGreaterThanOrEqualTo(9);
        assertThat(results.stream().mapToInt(List::size).sum()).isLessThanOrEqualTo(8 * 18);
    }

    @Test
    void anEdgeAloneIsNoPoint() throws IOException {
        Predicate<Long> atEdge = sample -> Math.abs(sample - 15_200) <= 1000;
        int raised = 0;
        for (Recording recording : siena()) {
            double[][] baseline = recording.read(0, 30_000);
            boolean already = points(MemoryRecording.of("baseline", 500, baseline)).stream()
                    .anyMatch(atEdge);
            for (double[] channel : baseline) {
                double step = channel[100] - channel[15_200];
                Arrays.setAll(channel, t -> channel[t] + (t < 15_200 ? 0 : step));
            }
            raised += !already
                            && points(MemoryRecording.of("stepped", 500, baseline)).stream()
                                    .anyMatch(atEdge)
                    ? 1
                    : 0;
        }
        assertThat(raised).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"S002", "S004"})
    void eyesClosing(String subject) {
        double[][] joined = open("eyes/" + subject + "R01.edf").read(0, 9600);
        double[][] closed = open("eyes/" + subject + "R02.edf").read(0, 9600);
        Arrays.setAll(
                joined,
                c -> DoubleStream.concat(Arrays.stream(joined[c]), Arrays.stream(closed[c]))
                        .toArray());
        assertThat(points(MemoryRecording.of(subject, 160, joined)).get(0)).isBetween(9600L - 320, 9600L + 320);
    }

    @Test
    void crises() {
        List<String> banks = months("stocks/banks9.csv");
        assertThat(banks).hasSizeLessThanOrEqualTo(16);
        assertThat(List.of("2003-0[3-8]", "2007-0[6-8]", "2008-(0[7-9]|10)", "2009-0[4-8]", "2011-0[78]"))
                .filteredOn(window -> banks.stream().anyMatch(month -> month.matches(window)))
                .hasSizeGreaterThanOrEqualTo(4);
        assertThat(months("stocks/us355.csv.gz")).contains("2008-09", "2020-02");
    }
}
