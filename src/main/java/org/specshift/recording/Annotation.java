package org.specshift.recording;

import org.jspecify.annotations.Nullable;

/**
 * An event on the time axis.
 *
 * @param onset seconds from the first sample; rows where the axis has no rate
 * @param duration in the same unit, or null for an instant
 * @param derived true when SpecShift inferred the event (a gap, a join) and the file does not state it
 */
public record Annotation(double onset, @Nullable Double duration, String text, boolean derived) {}
