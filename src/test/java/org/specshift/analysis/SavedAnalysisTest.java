package org.specshift.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specshift.detect.Method;
import org.specshift.detect.Settings;
import org.specshift.recording.Annotation;
import org.specshift.signal.prepare.Conditioning;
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
        assertThat(recipe.preparation().values().find(Conditioning.FROM)).isEqualTo("2017");
        assertThat(saved.events()).containsExactly(new Annotation(595, null, "Rate cut", false));
        assertThat(saved.view()).isEqualTo(new Viewport(100, 900, 0, 1.4));
        try (Document document = Document.open(recipe, Progress.NONE)) {
            Analysis found = document.analyse(recipe.settings(), Progress.NONE);
            assertThat(document.recording().channels()).hasSize(3);
            assertThat(found.with(saved.reviewFor(found)).points())
                    .extracting(Finding::mark)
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
