package org.specshift.detect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What differs between the segments on either side of a point.
 *
 * @param band where it differs most
 * @param decibels power after over power before, in that band and those channels
 * @param channels the most involved first
 * @param coherence mean squared coherence of those channels with the others in that band; null for one channel
 * @param volatility mean standard deviation per row of those channels, in their unit; null unless rows are dated
 * @param correlation mean correlation of those channels with the others; null unless there are two dated channels
 */
public record Change(
        Kind kind,
        Band band,
        double decibels,
        List<String> channels,
        @Nullable Shift coherence,
        @Nullable Shift volatility,
        @Nullable Shift correlation,
        SpectrumShift spectrum) {

    /** Whether channels changed in themselves, or in how they move together (coherence, lag, correlation). */
    public enum Kind {
        POWER,
        COUPLING
    }

    public record Shift(double before, double after) {}

    /** Mean power spectra of the involved channels, in unit² per cycle per sample, at frequencies in cycles per sample. */
    public record SpectrumShift(double[] cycles, double[] before, double[] after) {}
}
