package org.specshift.detect;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A method's result.
 *
 * @param settings as used: the block length and threshold that the method picked are filled in
 * @param points in time order; empty when no change was found
 * @param components null for methods that use none
 * @param choices what the method picked by itself, as label and value for the user, in order
 * @param sensitivity the number of points at a range of thresholds, strictest first; empty where not known
 * @param warnings the method's own; the recording has others
 */
public record Detection(
        Settings settings,
        List<ChangePoint> points,
        Statistic statistic,
        @Nullable Components components,
        Map<String, String> choices,
        List<Count> sensitivity,
        List<String> warnings) {

    /** The number of points at a level: a false-alarm level for the automatic method, else a CUSUM threshold. */
    public record Count(double level, int points) {}
}
