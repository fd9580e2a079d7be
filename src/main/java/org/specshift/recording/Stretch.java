package org.specshift.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The samples from one up to, but without, another. */
public record Stretch(long from, long to) {
    /** A hole shorter than this is too short to disturb a spectrum. */
    public static final int LONG_HOLE = 4;

    /** The runs that cover the given stretches, in order. */
    public static List<Stretch> merged(List<Stretch> stretches) {
        List<Stretch> merged = new ArrayList<>();
        for (Stretch next : stretches.stream()
                .sorted(Comparator.comparingLong(Stretch::from))
                .toList()) {
            Stretch last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null && next.from <= last.to) {
                merged.set(merged.size() - 1, new Stretch(last.from, Math.max(last.to, next.to)));
            } else {
                merged.add(next);
            }
        }
        return merged;
    }
}
