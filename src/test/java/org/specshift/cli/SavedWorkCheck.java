package org.specshift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Document;
import org.specshift.analysis.Finding;
import org.specshift.analysis.Mark;
import org.specshift.analysis.Recipe;
import org.specshift.analysis.Review;
import org.specshift.detect.Settings;
import org.specshift.signal.prepare.Preparation;
import org.specshift.task.Progress;

/** Saved work and edits on public recordings. */
class SavedWorkCheck {
    @Test
    void theReleasedVersion1GivesItsSixteenPointsAndFourEdits() throws IOException {
        Path file = Run.shared().resolve("released/version-1.specshift");
        JsonNode saved = new ObjectMapper().readTree(file.toFile()).path("points");
        Run run = Run.of("detect", file, "--format=json");
        List<JsonNode> points = run.json().path("changePoints").valueStream().toList();
        assertThat(run.err()).doesNotContain("has changed");
        assertThat(saved).hasSize(16);
        for (String field :
                List.of("sample", "score", "rank", "low", "high", "level", "kind", "decibels", "channels")) {
            assertThat(points)
                    .filteredOn(point -> point.path("rank").asInt() > 0)
                    .extracting(point -> point.path(field))
                    .isEqualTo(
                            saved.valueStream().map(point -> point.path(field)).toList());
        }
        assertThat(points)
                .filteredOn(point -> point.has("manual"))
                .extracting(point ->
                        point.path("sample") + " " + point.path("manual").asText() + " "
                                + point.path("comment").asText())
                .containsExactly("20851 added ", "30048 accepted ", "38500 noted muscle, not onset", "69744 rejected ");
    }

    @ParameterizedTest
    @CsvSource({"michigan/michigan_21ch.csv, 35279, auto, 430", "stocks/banks9.csv, 2142, spec-pc-cp, 100"})
    void aVerdictDoesNotPassToAnotherPoint(String name, long row, String method, int block) {
        Recipe recipe = Recipe.of(
                        List.of(Run.shared().resolve("data").resolve(name).toString()))
                .with(Preparation.defaults().withRate(100.0));
        try (Document document = Document.open(recipe, Progress.NONE)) {
            Analysis first = document.analyse(Settings.defaults(), Progress.NONE);
            Finding point = first.points().stream()
                    .min(Comparator.comparingLong(
                            each -> Math.abs(each.position().row() - row)))
                    .orElseThrow();
            Analysis second =
                    document.analyse(Settings.of(Settings.METHOD.parse(method)).withBlock(block), Progress.NONE);
            Analysis reviewed = second.with(Review.NONE.with(first.markOf(point).with(Mark.Verdict.REJECTED)));
            assertThat(reviewed.points())
                    .filteredOn(Finding::isRejected)
                    .extracting(Finding::position)
                    .containsExactly(point.position());
            assertThat(reviewed.standing())
                    .containsAll(second.points().stream()
                            .filter(each -> Math.abs(each.position().row()
                                            - point.position().row())
                                    > first.detection().resolution() / 2)
                            .toList());
        }
    }
}
