package org.specshift.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Recipe;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Mark;
import org.specshift.detect.Method;
import org.specshift.detect.Settings;
import org.specshift.figure.Viewport;
import org.specshift.io.Sources;
import org.specshift.recording.Annotation;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.task.Progress;

class SavedAnalysisTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/version-1.specshift");

    @TempDir
    Path folder;

    @Test
    void version1OpensWholeAndLosesNoPoint() {
        SavedAnalysis saved = SavedAnalysis.read(VERSION_1);
        Recipe recipe = saved.recipe();
        assertThat(saved.sourcesExist()).isTrue();
        assertThat(saved.sourcesChanged()).isFalse();
        assertThat(recipe.settings()).isEqualTo(Settings.of(Method.AUTO).withAlpha(0.01));
        assertThat(recipe.preparation().conditioning().from()).isEqualTo("2017");
        assertThat(saved.events()).containsExactly(new Annotation(595, null, "Rate cut", false));
        assertThat(saved.view()).isEqualTo(new Viewport(100, 900, 0, 1.4));
        try (Source source = Sources.open(recipe.files(), recipe.options(), Progress.NONE)) {
            Recording recording = recipe.preparation().apply(source, Progress.NONE);
            Detection found = new Analysis(recording).run(recipe.settings(), Progress.NONE);
            assertThat(recording.channels()).hasSize(3);
            assertThat(saved.reviewFor(found, recording).over(found, recording).points())
                    .filteredOn(point -> point.mark() != null)
                    .extracting(ChangePoint::mark)
                    .contains(
                            new Mark(600, 590L, Mark.Status.MOVED, "<b>crisis"),
                            new Mark(1200, null, Mark.Status.ADDED, ""),
                            new Mark(2000, 2000L, Mark.Status.SAVED, ""));
        }
    }

    @Test
    void aChangedSourceADamagedFileAndANewerVersionAreTold() throws IOException {
        assertThat(SavedAnalysis.read(VERSION_1).withFiles(List.of("pom.xml")).sourcesChanged())
                .isTrue();
        String text = Files.readString(VERSION_1);
        Path file = folder.resolve("a.specshift");
        assertThatThrownBy(() -> SavedAnalysis.read(Files.writeString(file, text.substring(0, 200))))
                .hasMessageContaining("cannot be read");
        assertThatThrownBy(() ->
                        SavedAnalysis.read(Files.writeString(file, text.replace("\"version\": 1", "\"version\": 2"))))
                .hasMessageContaining("newer");
    }
}
