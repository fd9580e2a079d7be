package org.specshift.detect.story;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Artefact;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Detector;
import org.specshift.detect.Episode;

/** Judges how much each point matters in one kind of data, and finds its episodes. */
public interface Narrator {
    /**
     * A point with its weight.
     *
     * @param importance by size, duration and sureness, on a scale where 1 is just enough to be a main point
     */
    record Weighed(
            ChangePoint point, double importance, @Nullable Artefact artefact) {}

    /** The points and the episodes, in any order. */
    record Account(List<Weighed> points, List<Episode> episodes) {}

    /** Takes points that all have their detail. What does not depend on them belongs in the request's cache. */
    Account weigh(Detection found, Detector.Request request);
}
