package org.specshift.detect;

import org.specshift.recording.Recording;
import org.specshift.task.Progress;

/** One method. It throws {@code InputException} where the recording or the settings do not suit it. */
public interface Detector {
    Detection detect(Recording recording, Settings settings, StageCache cache, Progress progress);
}
