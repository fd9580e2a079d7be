package org.specshift.detect;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.specshift.recording.Recording;
import org.specshift.setting.Parameter;
import org.specshift.task.Progress;

/** One method. It throws {@code InputException} where the recording or the settings do not suit it. */
public interface Detector {
    /**
     * One run.
     *
     * @param drafts takes a rough result to draw until the true one is ready, from a method that can give one
     */
    record Request(
            Recording recording,
            Settings settings,
            StageCache cache,
            Progress progress,
            @Nullable Consumer<Detection> drafts) {
        public Request with(Settings others, Progress part) {
            return new Request(recording, others, cache, part, drafts);
        }
    }

    /** The settings that it takes. Listing one here gives it a flag, a saved form, a JSON field and a control. */
    List<Parameter<?>> parameters();

    /** What it does and whose it is, as a sentence for a paper's methods section. */
    String citation();

    Detection detect(Request request);

    /** Those of its parameters that have an effect under these settings. */
    default List<Parameter<?>> effective(Settings settings) {
        return parameters();
    }

    /** The settings, with those choices filled in that it can make without running. */
    default Settings foresee(Recording recording, Settings settings) {
        return settings;
    }

    /** Whether it leaves out stretches that were filled in. If not, its points at their edges are withheld. */
    default boolean skipsFilled() {
        return false;
    }

    /** How many components there are to choose from, if it searches one. */
    default int mostComponents(Recording recording, Settings settings) {
        return 1;
    }

    /** The fewest blocks that it can work with, if it takes a block length. */
    default int fewestBlocks() {
        return 1;
    }
}
