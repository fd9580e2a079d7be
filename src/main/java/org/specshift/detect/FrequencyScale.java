package org.specshift.detect;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.domain.Domain;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;
import org.specshift.setting.Decimals;

/** Translates between cycles per sample and the terms that a recording's users think in: Hz, or periods. */
public record FrequencyScale(TimeAxis time, Domain domain) {
    /** Keeps a bin that lies on a band's edge on the stated side of it, whatever the rounding. */
    private static final double EDGE = 1e-9;

    public static FrequencyScale of(Recording recording) {
        return new FrequencyScale(recording.time(), recording.domain());
    }

    public boolean isPeriods() {
        return domain.holdsPrices() || time instanceof TimeAxis.Dated;
    }

    public boolean isHertz() {
        return !isPeriods() && time.rate() > 0;
    }

    public String unit() {
        if (isPeriods()) {
            return time instanceof TimeAxis.Dated dated ? dated.step().plural() : "rows";
        }
        return isHertz() ? "Hz" : "cycles/sample";
    }

    /** A frequency in cycles per sample, in this scale's unit. */
    public double fromCycles(double cycles) {
        return isPeriods() ? 1 / cycles : cycles * rate();
    }

    public double toCycles(double value) {
        return isPeriods() ? 1 / value : value / rate();
    }

    public double lowCycles(Band band) {
        return toCycles(isPeriods() ? band.high() : band.low());
    }

    public double highCycles(Band band) {
        return toCycles(isPeriods() ? band.low() : band.high());
    }

    /** The band between two frequencies in cycles per sample. */
    public Band band(@Nullable String name, double lowCycles, double highCycles) {
        double one = fromCycles(lowCycles);
        double other = fromCycles(highCycles);
        return new Band(name, Math.min(one, other), Math.max(one, other));
    }

    /** The named bands that this recording can show, lowest frequency first. */
    public List<Band> presets() {
        return Band.namedIn(domain).stream()
                .filter(band -> isInUnitOf(domain) && lowCycles(band) < 0.5)
                .toList();
    }

    /** The bands whose power sums a segment up. Any signal with a rate has EEG's, whose columns scripts rely on. */
    public List<Band> measuredBands() {
        List<Band> named = isHertz() ? new FrequencyScale(time, Domain.EEG).presets() : presets();
        return named.isEmpty() ? List.of(band("power", 0, 0.5)) : named;
    }

    /** For example "theta (4–8 Hz)" or "periods of 5–20 days". */
    public String describe(Band band) {
        String low = Decimals.of(band.low(), 3);
        String range = Double.isFinite(band.high()) ? low + "–" + Decimals.of(band.high(), 3) : "over " + low;
        String text = (isPeriods() ? "periods of " : "") + range + " " + unit();
        return band.name() == null ? text : band.name() + " (" + text + ")";
    }

    /** The Fourier bins of a block, from 1 up, with low &lt; frequency &le; high; all of them for no band. */
    public int[] bins(@Nullable Band band, int block, String file) {
        if (band == null) {
            return IntStream.rangeClosed(1, block / 2).toArray();
        }
        requireFits(band, file);
        int[] bins = binsWithin(band, block);
        if (bins.length == 0) {
            throw new InputException(
                    file,
                    "Blocks of " + block + " samples resolve no frequency in " + describe(band) + ".",
                    "Widen the band or lengthen the blocks.");
        }
        return bins;
    }

    /** As {@link #bins}, but empty where the block resolves none of the band. */
    public int[] binsWithin(Band band, int block) {
        return IntStream.rangeClosed(1, block / 2)
                .filter(bin -> bin > lowCycles(band) * block + EDGE && bin <= highCycles(band) * block + EDGE)
                .toArray();
    }

    /** Refuses a band that means nothing for this recording. */
    public void requireFits(Band band, String file) {
        if (!isPeriods() && !isHertz() && (band.name() != null || band.high() > 0.5)) {
            throw new InputException(
                    file,
                    "The band " + band + " needs a sampling rate, and the file states none.",
                    "Give the rate (--rate), or a band in cycles per sample, within 0-0.5.");
        }
        if (Arrays.stream(Domain.values())
                .anyMatch(other -> !isInUnitOf(other) && Band.namedIn(other).contains(band))) {
            throw new InputException(
                    file,
                    "The band " + band + " is not one for data measured in " + unit() + ".",
                    "Give a range in " + unit() + (presets().isEmpty() ? "." : ", or one of " + presets() + "."));
        }
        if (lowCycles(band) >= 0.5) {
            throw new InputException(
                    file,
                    "The data holds nothing in " + describe(band) + ": it ends at " + Decimals.of(fromCycles(0.5), 4)
                            + " " + unit() + ".",
                    "Choose another band.");
        }
    }

    private boolean isInUnitOf(Domain other) {
        return other.holdsPrices() ? isPeriods() : isHertz();
    }

    private double rate() {
        return isHertz() ? time.rate() : 1;
    }
}
