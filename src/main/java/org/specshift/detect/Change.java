package org.specshift.detect;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What differs between the segments on either side of a point.
 *
 * @param band where it differs most
 * @param decibels power after over power before, in that band and those channels
 * @param channels the most involved first
 * @param centre where the band's power is centred, in cycles per sample; null unless a rhythm moved
 * @param coherence mean coherence, 0 to 1, among those channels in that band; null unless coupling changed
 * @param volatility mean standard deviation per row of those channels; null outside markets
 * @param correlation mean correlation of all pairs of channels; null outside markets, and for one channel
 */
public record Change(
        Kind kind,
        Band band,
        double decibels,
        List<String> channels,
        @Nullable Shift centre,
        @Nullable Shift coherence,
        @Nullable Shift volatility,
        @Nullable Shift correlation,
        Spectra spectra) {

    /** Up or down for a change of power; null for any other. */
public @Nullable String direction() { return kind == Kind.COUPLING || centre != null ? null : decibels >= 0 ? "up" : "down"; }

/** Whether channels changed in themselves, or in how they move together (coherence, lag, correlation). */
    public enum Kind {
        POWER,
        COUPLING;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record Shift(double before, double after) {}

    /** The involved channels' power, in dB of unit² per cycle per sample, at frequencies in cycles per sample. */
    public record Spectra(double[] cycles, double[] before, double[] after) {}
}
