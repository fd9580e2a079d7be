package org.specshift.detect;

import org.jspecify.annotations.Nullable;
import org.specshift.recording.Recording;

/**
 * The leading principal components of a recording.
 *
 * @param block samples in each block; block t starts at sample t * block
 * @param power {@code [component][block][bin - 1]}, from bin 1, which is 1 / block cycles per sample, up to at most
 *     block / 2; relative, in no unit, and zero where a component is empty
 * @param varianceExplained each component's share, from 0 to 1
 * @param series the components in time, a channel each, computed as they are read
 * @param role what the method did with them
 */
public record Components(int block, float[][][] power, double[] varianceExplained, Recording series, Role role) {
    /**
     * How they were made and used.
     *
     * @param name such as "Spectral PC"
     * @param searched the index of the only one that was searched; null if all were
     * @param whitened whether power is relative to the recording's usual spectrum, which leaves the series as mere noise
     */
    public record Role(String name, @Nullable Integer searched, boolean whitened) {
        public static final Role SPECTRAL = new Role("Spectral PC", null, false);
        public static final Role WHITENED = new Role(SPECTRAL.name, null, true);
    }

    public Components as(Role other) {
        return new Components(block, power, varianceExplained, series, other);
    }

    public boolean isSearched(int component) {
        return role.searched == null || role.searched == component;
    }
}
