package org.specshift.detect.series;

import java.util.List;
import java.util.Objects;
import org.specshift.detect.Detection;
import org.specshift.detect.Detector;
import org.specshift.detect.story.Narrator;
import org.specshift.recording.Recording;
import org.specshift.signal.prepare.Account;

/** Weighs the points of markets and of generic series. */
public final class SeriesNarrator implements Narrator {
    @Override
    public Account weigh(Detection found, Detector.Request request) {
        Recording recording = request.recording();
        List<Weighed> weighed = Importance.of(
                recording.domain().seeksLevels() && request.settings().band() == null
                        ? Descriptions.byCourse(recording, found.points())
                        : found.points(),
                recording.samples());
        // The regimes are those of all periods, so they say nothing of a chosen band.
        if (!recording.domain().holdsPrices() || request.settings().band() != null || weighed.isEmpty()) {
            return new Account(weighed, List.of());
        }
        Turbulence turbulence = request.cache().get(Turbulence.class, List.of(), () -> Turbulence.of(recording));
        return new MarketStory(
                        recording,
                        turbulence,
                        Objects.requireNonNullElse(request.settings().minSegment(), 1))
                .tell(weighed);
    }
}
