package org.specshift.cli;

import org.jspecify.annotations.Nullable;
import org.specshift.signal.prepare.Conditioning;
import org.specshift.signal.prepare.Reference;
import picocli.CommandLine.Option;

/** The flags that prepare a recording. */
final class ConditioningFlags {
    @Option(names = "--from", paramLabel = "TIME", description = "Analyse from these seconds, or this date.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "TIME", description = "Analyse up to these seconds, or through this date.")
    @Nullable
    String to;

    @Option(names = "--high-pass", paramLabel = "HZ", description = "Zero-phase high-pass filter.")
    @Nullable
    Double highPass;

    @Option(names = "--low-pass", paramLabel = "HZ", description = "Zero-phase low-pass filter.")
    @Nullable
    Double lowPass;

    @Option(names = "--notch", paramLabel = "HZ", description = "Zero-phase notch filter, 2 Hz wide.")
    @Nullable
    Double notch;

    @Option(names = "--reference", paramLabel = "stored|average|bipolar", description = "Default: stored.")
    Reference reference = Reference.STORED;

    @Option(names = "--standardise", description = "Give each channel mean 0 and variance 1.")
    boolean standardise;

    Conditioning conditioning() {
        return new Conditioning(from, to, highPass, lowPass, notch, reference, standardise);
    }
}
