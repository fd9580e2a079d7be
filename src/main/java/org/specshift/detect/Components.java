package org.specshift.detect;

import org.specshift.recording.Recording;

/**
 * The leading principal components of a recording.
 *
 * @param block samples in each block; block t starts at sample t * block
 * @param power {@code [component][block][bin - 1]}, from bin 1, which is 1 / block cycles per sample, up to at most
 *     block / 2; relative, in no unit, and zero where a component is empty
 * @param varianceExplained each component's share, from 0 to 1
 * @param series the components in time, a channel each, computed as they are read
 */
public record Components(int block, float[][][] power, double[] varianceExplained, Recording series) {}
