package org.specshift.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.specshift.recording.Annotation;

/**
 * All that an analyst has done to a file.
 *
 * @param analysis null before anything is detected
 */
public record Work(
        Document document,
        Recipe recipe,
        @Nullable Analysis analysis,
        Review review,
        List<Annotation> events,
        Viewport view) {
    public static Work of(Document document, Analysis analysis) {
        return new Work(
                document,
                analysis.recipe(),
                analysis,
                analysis.review(),
                analysis.recording().added(),
                Viewport.whole(document.recording()));
    }
}
