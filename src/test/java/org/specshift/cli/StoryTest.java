package org.specshift.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specshift.SpecShift;
import org.specshift.detect.Settings;
import org.specshift.setting.Decimals;

/** Main points, episodes, states and the summary reach every output. */
class StoryTest {
    private static final String EEG = "sample-data/simulated-seizure.edf";

    @TempDir
    Path folder;

    private static List<JsonNode> points(Object... flags) throws IOException {
        return Run.of(Stream.concat(Stream.of("detect", EEG, "--format=json"), Stream.of(flags))
                        .toArray())
                .json()
                .path("changePoints")
                .valueStream()
                .toList();
    }

    @Test
    void theSeizureIsOneEpisodeInEveryOutput() throws IOException {
        JsonNode json = Run.of(
                        "detect",
                        EEG,
                        "--format=json",
                        "--export=episodes=" + folder.resolve("e.csv"),
                        "--export=events=" + folder.resolve("e.tsv"),
                        "--export=events=" + folder.resolve("e.edf"),
                        "--report",
                        folder.resolve("r.html"),
                        "--figure",
                        folder.resolve("f.svg"))
                .json();
        JsonNode episode = json.at("/episodes/0");
        assertThat(episode.path("seconds").asDouble()).isCloseTo(70, within(1.0));
        assertThat(episode.path("duration").asDouble()).isCloseTo(60, within(2.0));
        assertThat(episode.at("/rhythm/before").asDouble())
                .isCloseTo(7, within(1.0))
                .isGreaterThan(episode.at("/rhythm/after").asDouble());
        assertThat(episode.path("onsetChannels").toString()).contains("T3");
        assertThat(json.path("summary").asText())
                .startsWith("One episode stands out")
                .contains("slowing");
        assertThat(json.at("/states/0/name").asText()).isEqualTo("background");
        assertThat(json.path("segments").findValues("start").stream().skip(1))
                .isEqualTo(json.path("changePoints")
                        .valueStream()
                        .filter(point -> point.path("main").asBoolean())
                        .map(point -> point.path("sample"))
                        .toList());
        String words = episode.path("summary").asText();
        assertThat(folder.resolve("e.csv"))
                .content()
                .contains("," + episode.path("start") + "," + episode.path("end") + ",", words);
        assertThat(folder.resolve("e.tsv"))
                .content()
                .contains(
                        "\t" + Decimals.of(episode.path("duration").asDouble(), 9) + "\t" + episode.path("start")
                                + "\tepisode\tEpisode: " + words,
                        "\tstate\tState: background");
        assertThat(Run.of("info", folder.resolve("e.edf"), "--format=json")
                        .json()
                        .findValues("duration"))
                .anyMatch(duration ->
                        Math.abs(duration.asDouble() - episode.path("duration").asDouble()) < 1e-3);
        assertThat(folder.resolve("r.html"))
                .content()
                .contains(json.path("summary").asText(), "<h3>Episodes", "<h3>Main points");
        assertThat(folder.resolve("f.svg")).content().contains("background", "E1 rhythm slowing");
        try (SpecShift file = SpecShift.open(Path.of(EEG))) {
            SpecShift.Result result = file.detect(Settings.defaults());
            assertThat(result.summary()).isEqualTo(json.path("summary").asText());
            assertThat(result.episodes().get(0).end())
                    .isEqualTo(episode.path("end").asLong());
            assertThat(result.segments())
                    .hasSize((int) result.points().stream()
                                    .filter(SpecShift.Point::main)
                                    .count()
                            + 1);
        }
    }

    @Test
    void theDetailAndTheThresholdFollowTheRanks() throws IOException {
        List<JsonNode> all = points();
        assertThat(points("--main"))
                .isNotEmpty()
                .hasSizeLessThan(all.size())
                .isEqualTo(all.stream()
                        .filter(point -> point.path("main").asBoolean())
                        .toList());
        assertThat(points("--main-points=1", "--main"))
                .extracting(point -> point.path("rank").asInt())
                .containsExactly(1);
        assertThat(Run.of("detect", "sample-data/simulated-prices.csv", "--main", "--main-points=0")
                        .out())
                .contains("3 change points, none main")
                .doesNotContain("No change found");
        List<JsonNode> strict = points("--alpha=1e-30");
        assertThat(strict)
                .isNotEmpty()
                .hasSizeLessThan(all.size())
                .isEqualTo(all.stream()
                        .filter(point -> point.path("rank").asInt() <= strict.size())
                        .toList());
    }

    @Test
    void noChangeFoundSaysWhatWasLookedFor() throws IOException {
        Path file = Files.write(
                folder.resolve("a.csv"),
                new Random(1).doubles(3000).mapToObj(String::valueOf).toList());
        assertThat(Run.of("detect", file).out()).contains("No change found in level, trend, variance");
        assertThat(Run.of("detect", file, "--rate=100", "--band=alpha").out())
                .contains("No change found in power, rhythm or coupling, over 8–12 Hz.");
    }
}
