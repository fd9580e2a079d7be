package org.specshift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds `info` against values that independent programs read from public EDF, BDF and text files. */
class FormatsCheck {
    private static JsonNode expected() throws IOException {
        return new ObjectMapper()
                .readTree(Run.shared().resolve("formats/expected.json").toFile());
    }

    static List<String> files() throws IOException {
        return expected().properties().stream()
                .map(Map.Entry::getKey)
                .filter(name -> name.matches("(edf|bdf|csv)/.*"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("files")
    void readsTheSameValues(String file) throws IOException {
        JsonNode wanted = expected().path(file);
        Run run = Run.of("info", Run.shared().resolve("formats").resolve(file), "--format=json");
        assertThat(run.code()).as(run.err()).isZero();
        for (JsonNode stats : wanted.path("stats")) {
            double slack = 1e-5
                            * (Math.abs(stats.path("mean").asDouble())
                                    + stats.path("std").asDouble())
                    + 1e-12;
            if (!stats.path("name").asText().equals("Status")) {
                assertThat(run.json().path("channels"))
                        .as(stats.toString())
                        .anyMatch(channel -> Stream.of("mean", "std")
                                .allMatch(field -> Math.abs(channel.path(field).asDouble()
                                                - stats.path(field).asDouble())
                                        <= slack));
            }
        }
        if (wanted.hasNonNull("annotation_count")) {
            int stated = (int) run.json().path("annotations").findValues("derived").stream()
                    .filter(derived -> !derived.asBoolean())
                    .count();
            assertThat(stated)
                    .isIn(
                            wanted.path("annotation_count").asInt(),
                            wanted.path("annotation_count_also_accepted").asInt(-1));
        }
    }
}
