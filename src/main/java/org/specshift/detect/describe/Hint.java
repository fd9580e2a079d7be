package org.specshift.detect.describe;

import java.util.List;

/** What a detector already knows of a change, which saves looking for it. */
public sealed interface Hint {
    /** Power or a rhythm changed, in some of these channels, given by their indices in the recording. */
    record Power(List<Integer> channels) implements Hint {}

    /** Coupling changed, around a frequency in cycles per sample. */
    record Coupled(double cycles) implements Hint {}
}
