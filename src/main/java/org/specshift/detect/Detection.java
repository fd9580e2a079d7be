package org.specshift.detect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method's result.
 *
 * @param settings as used: the block length and threshold that the method picked are filled in
 * @param points in time order; empty when no change was found
 * @param components null for methods that use none
 * @param warnings the method's own; the recording has others
 */
public record Detection(
        Settings settings,
        List<ChangePoint> points,
        Statistic statistic,
        @Nullable Components components,
        List<String> warnings) {}
