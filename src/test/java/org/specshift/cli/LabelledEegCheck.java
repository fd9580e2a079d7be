package org.specshift.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.analysis.Analyser;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Document;
import org.specshift.analysis.Recipe;
import org.specshift.analysis.SourceFiles;
import org.specshift.analysis.States;
import org.specshift.detect.Artefact;
import org.specshift.detect.Change;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Episode;
import org.specshift.detect.Settings;
import org.specshift.io.ImportOptions;
import org.specshift.io.open.Sources;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.recording.Stretch;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.prepare.Preparation;
import org.specshift.simulate.Contamination;
import org.specshift.simulate.Simulation;
import org.specshift.task.Progress;
import org.specshift.text.StateWording;

/** Holds the judgement of public EEG; docs/how-eeg-is-judged.md has the figures. */
class LabelledEegCheck {
    private static final List<String> SETS = List.of("wearable", "sleep", "anaesthesia", "siena");
    private static final List<Labelled> LABELLED = new ArrayList<>();

    private record Labelled(String set, Recording recording, List<Long> truth, long tolerance, Detection detection) {}

    @BeforeAll
    static void detectAll() throws IOException {
        for (JsonNode label : new ObjectMapper()
                .readTree(Run.shared().resolve("data/labelled/labels.json").toFile())) {
            if (SETS.contains(label.get("set").asText())) {
                Recording recording = open("labelled/" + label.get("file").asText());
                List<Long> truth = new ArrayList<>();
                label.get("truth").forEach(sample -> truth.add(sample.asLong()));
                LABELLED.add(new Labelled(
                        label.get("set").asText(),
                        recording,
                        truth,
                        label.get("tolerance").asLong(),
                        detect(recording)));
            }
        }
    }

    private static Recording open(String file) {
        try (Source source =
                Sources.open(Run.shared().resolve("data").resolve(file), file, ImportOptions.GUESSED, Progress.NONE)) {
            Recording read = Preparation.defaults()
                    .withRate(source.time() instanceof TimeAxis.Unrated ? 100.0 : null)
                    .apply(source, Progress.NONE);
            return cut(read, 0, read.samples());
        }
    }

    private static Recording cut(Recording recording, long from, long to) {
        return new MemoryRecording(
                recording.name(), recording.channels(), recording.time(), List.of(), recording.read(from, (int)
                        (to - from)));
    }

    private static Recording minuteOf(Recording recording) {
        return cut(recording, 0, Math.round(60 * recording.time().rate()));
    }

    private static Detection detect(Recording recording) {
        return new Analyser(recording).run(Settings.defaults(), Progress.NONE);
    }

    private static List<Long> main(Detection detection) {
        return detection.points().stream()
                .filter(point -> point.prominence().main())
                .map(ChangePoint::sample)
                .toList();
    }

    private static List<Labelled> in(String set) {
        return LABELLED.stream().filter(each -> each.set.equals(set)).toList();
    }

    /** A found point serves one mark at most. */
    private static int matched(List<Long> marks, List<Long> found, long tolerance) {
        List<Long> left = new ArrayList<>(found);
        for (long mark : marks) {
            left.stream()
                    .filter(sample -> Math.abs(sample - mark) <= tolerance)
                    .min(Comparator.comparingLong(sample -> Math.abs(sample - mark)))
                    .ifPresent(left::remove);
        }
        return found.size() - left.size();
    }

    private static double mainF1(String set) {
        return 2.0
                * in(set).stream()
                        .mapToInt(each -> matched(each.truth, main(each.detection), each.tolerance))
                        .sum()
                / in(set).stream()
                        .mapToInt(
                                each -> each.truth.size() + main(each.detection).size())
                        .sum();
    }

    @Test
    void theMainPointsAreTheMarkedOnes() {
        assertThat(SETS.stream().mapToDouble(LabelledEegCheck::mainF1).average().orElseThrow())
                .isGreaterThanOrEqualTo(0.64);
    }

    @Test
    void allPointsTogetherFindMostMarks() {
        int found = LABELLED.stream()
                .mapToInt(each -> matched(
                        each.truth,
                        each.detection.points().stream()
                                .map(ChangePoint::sample)
                                .toList(),
                        each.tolerance))
                .sum();
        assertThat(found).isGreaterThanOrEqualTo(35);
    }

    @Test
    void theTopEpisodeIsTheSeizure() {
        assertThat(in("wearable"))
                .filteredOn(each -> !each.truth.isEmpty())
                .filteredOn(each -> {
                    Stretch top = each.detection.episodes().get(0).samples();
                    long start = each.truth.get(0);
                    long end = each.truth.get(1);
                    return 2 * (Math.min(top.to(), end) - Math.max(top.from(), start))
                            >= Math.max(top.to(), end) - Math.min(top.from(), start);
                })
                .hasSizeGreaterThanOrEqualTo(3);
        assertThat(in("wearable"))
                .filteredOn(each -> each.truth.isEmpty())
                .allMatch(each -> each.detection.episodes().stream().noneMatch(Episode::isMain));
    }

    @Test
    void deeperSleepIsDescribedAsARiseInSlowWaves() {
        Labelled sleep = in("sleep").stream()
                .filter(each -> each.recording.name().contains("sleep-5"))
                .findFirst()
                .orElseThrow();
        long deepening = Math.round(440 * sleep.recording.time().rate());
        assertThat(sleep.detection.points())
                .filteredOn(
                        point -> point.prominence().main() && Math.abs(point.sample() - deepening) <= sleep.tolerance)
                .singleElement()
                .satisfies(point -> {
                    Change change = Objects.requireNonNull(point.detail()).change();
                    assertThat(change.band().name()).isEqualTo("delta");
                    assertThat(change.decibels()).isPositive();
                });
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 23})
    void michigan(long dropped) {
        Recording whole = open("michigan/michigan_21ch.csv");
        Detection detection = detect(cut(whole, dropped, whole.samples()));
        Episode top = detection.episodes().get(0);
        assertThat(top.samples().from() + dropped).isBetween(34_700L, 35_600L);
        assertThat(top.samples().to() + dropped).isBetween(43_000L, 44_500L);
        assertThat(top.activity().kind()).isEqualTo(Episode.Kind.RHYTHMIC);
        assertThat(main(detection))
                .containsExactly(top.samples().from(), top.samples().to());
    }

    @ParameterizedTest
    @ValueSource(strings = {"S002", "S004"})
    void eyesOpenAndClosedTwiceGiveThreeMainPointsAndTwoStates(String subject) {
        Recording open = minuteOf(open("eyes/" + subject + "R01.edf"));
        double[][] joined = open.read(0, 9600);
        double[][] closed = open("eyes/" + subject + "R02.edf").read(0, 9600);
        Arrays.setAll(
                joined,
                c -> Stream.of(joined[c], closed[c], joined[c], closed[c])
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        Source source = new Simulation(
                        new MemoryRecording(subject, open.channels(), open.time(), List.of(), joined), List.of())
                .source(subject);
        Analysis analysis = Document.of(Recipe.of(List.of()), source, new SourceFiles(), Progress.NONE)
                .analyse(Settings.defaults(), Progress.NONE);
        Detection detection = analysis.detection();
        assertThat(analysis.states().spells()).extracting(States.Spell::state).containsExactly(1, 2, 1, 2);
        assertThat(StateWording.names(analysis).get(1)).contains("more alpha");
        assertThat(main(detection))
                .zipSatisfy(
                        List.of(9600L, 19_200L, 28_800L),
                        (found, join) -> assertThat(found).isCloseTo(join, within(320L)));
        assertThat(detection.episodes()).noneMatch(Episode::isMain);
    }

    @Test
    void mainPointsStayWhenTheStartIsCut() {
        int all = 0;
        int stayed = 0;
        Random random = new Random(1);
        for (Labelled each : LABELLED) {
            int second = (int) each.recording.time().rate();
            for (int trial = 0; trial < 2; trial++) {
                int dropped = 1 + random.nextInt(second);
                List<Long> later = main(detect(cut(each.recording, dropped, each.recording.samples()))).stream()
                        .map(sample -> sample + dropped)
                        .toList();
                all += main(each.detection).size();
                stayed += matched(main(each.detection), later, second);
            }
        }
        assertThat(stayed / (double) all).isGreaterThanOrEqualTo(0.9);
    }

    /** The aim is 21 of the 23 for each; this holds what has been reached. */
    @ParameterizedTest
    @CsvSource({"MUSCLE, 21", "EYES, 21", "ELECTRODE, 20", "SATURATION, 22"})
    void artefactsOverRealBaselineAreNamedAndNotMain(Artefact artefact, int reached) {
        List<Recording> baselines = new ArrayList<>(
                in("siena").stream().map(each -> minuteOf(each.recording)).toList());
        baselines.add(cut(open("michigan/michigan_21ch.csv"), 0, 30_000));
        Stream.of("S002R01", "S002R02", "S004R01", "S004R02")
                .forEach(run -> baselines.add(minuteOf(open("eyes/" + run + ".edf"))));
        Random random = new Random(1);
        int passed = 0;
        for (Recording baseline : baselines) {
            long second = Math.round(baseline.time().rate());
            long from = (20 + random.nextInt(20)) * second;
            Stretch laid = new Stretch(from, from + (6 + random.nextInt(11)) * second);
            Detection detection = detect(Contamination.of(baseline, artefact, laid, random.nextLong()));
            List<Episode> there = detection.episodes().stream()
                    .filter(episode -> episode.samples().from() < laid.to()
                            && episode.samples().to() > laid.from())
                    .toList();
            boolean main = there.stream().anyMatch(Episode::isMain)
                    || main(detection).stream()
                            .anyMatch(sample -> sample > laid.from() - 2 * second && sample < laid.to() + 2 * second);
            passed += !main && there.stream().anyMatch(episode -> episode.artefact() == artefact) ? 1 : 0;
        }
        assertThat(passed).isGreaterThanOrEqualTo(reached);
    }
}
