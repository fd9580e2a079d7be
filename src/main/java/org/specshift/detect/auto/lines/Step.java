package org.specshift.detect.auto.lines;

import java.util.List;

/**
 * A sudden, lasting change in the amplitude of a steady rhythm.
 *
 * @param frame the first of the new state
 * @param size in standard deviations of the amplitude's usual moves
 * @param channels those that show it, by their indices in the recording, the clearest first
 */
public record Step(int frame, int bin, double size, double evidence, List<Integer> channels) {}
