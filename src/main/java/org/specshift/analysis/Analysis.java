package org.specshift.analysis;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Detection;
import org.specshift.detect.Detector;
import org.specshift.detect.Method;
import org.specshift.detect.Settings;
import org.specshift.detect.StageCache;
import org.specshift.detect.auto.AutoDetector;
import org.specshift.detect.pca.PcaDetector;
import org.specshift.detect.sbs.SbsDetector;
import org.specshift.detect.structural.StructuralBreakDetector;
import org.specshift.recording.Recording;
import org.specshift.task.Progress;

/** Runs any method on one recording, and keeps the stages that later runs can reuse. Safe on many threads. */
public final class Analysis {
    private final Recording recording;
    private final StageCache cache = new StageCache();

    public Analysis(Recording recording) {
        this.recording = recording;
    }

    public Recording recording() {
        return recording;
    }

    public Detection run(Settings settings, Progress progress) {
        return run(settings, progress, null);
    }

    /** A method that can do so hands over a rough result first, to be drawn until the true one is ready. */
    public Detection run(Settings settings, Progress progress, @Nullable Consumer<Detection> drafts) {
        Detection detection = detector(settings.method(), drafts).detect(recording, settings, cache, progress);
        return settings.method() == Method.AUTO ? detection : FilledEdges.withheld(detection, recording);
    }

    private static Detector detector(Method method, @Nullable Consumer<Detection> drafts) {
        return switch (method) {
            case SPEC_PC_CP, CONTEMPORANEOUS -> new PcaDetector();
            case AUTO -> new AutoDetector(drafts);
            case SBS -> new SbsDetector();
            case STRUCTURAL_BREAK -> new StructuralBreakDetector();
        };
    }
}
