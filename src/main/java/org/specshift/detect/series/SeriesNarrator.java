package org.specshift.detect.series;

import java.util.List;
import org.specshift.detect.Detection;
import org.specshift.detect.Detector;
import org.specshift.detect.story.Narrator;

public final class SeriesNarrator implements Narrator {
    @Override
    public Account weigh(Detection found, Detector.Request request) {
        return new Account(
                found.points().stream()
                        .map(point -> new Weighed(point, point.score() / 24, null))
                        .toList(),
                List.of());
    }
}
