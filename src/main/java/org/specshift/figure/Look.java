package org.specshift.figure;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Components;
import org.specshift.recording.Annotation;

/**
 * How a figure is shown.
 *
 * @param levels prices to draw in place of their returns
 * @param channel one channel's spectra, to draw above those of the components
 * @param events events from a separate file
 */
public record Look(
        Set<Part> parts,
        boolean dark,
        @Nullable Envelope levels,
        @Nullable Components channel,
        List<Annotation> events) {
    public static final Look PLAIN = new Look(Set.of(Part.values()), false, null, null, List.of());

    /** Paper is white, whatever the window's theme. */
    Look forPaper(Set<Part> chosen) {
        return new Look(chosen, false, levels, channel, events);
    }
}
