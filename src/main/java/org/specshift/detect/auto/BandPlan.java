package org.specshift.detect.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.specshift.detect.Band;
import org.specshift.detect.FrequencyScale;
import org.specshift.domain.Domain;
import org.specshift.recording.Recording;

/**
 * The frequencies that are searched, as narrow cells of Fourier bins grouped into bands. Spectra are kept by cell, so
 * that any other band can be searched without reading the recording again.
 */
record BandPlan(int block, List<Cell> cells, List<Run> bands) {
    private static final int FEWEST_BINS = 3;
    private static final int CELLS_PER_FREQUENCY = 10;
    /** A loss of power, beyond the natural fall, that only a low-pass filter makes. */
    private static final double FILTERED = 30;

    /** The bins from first to last, both included. */
    record Cell(int first, int last) {
        int bins() {
            return last - first + 1;
        }

        double middle() {
            return (first + last) / 2.0;
        }
    }

    /** The cells from one index up to, but without, another. */
    record Run(int from, int to) {}

    /** Takes the recording's typical power at a frequency in cycles per sample. */
    static BandPlan of(Recording recording, int block, DoubleUnaryOperator spectrum) {
        Domain domain = recording.domain();
        double rate = recording.time().rate();
        int top = domain.showsRhythms(rate) ? lastUnfiltered(domain, block, rate, spectrum) : block / 2;
        double[] edges = domain.bandEdges(rate);
        int[] bins = IntStream.rangeClosed(1, top)
                .filter(bin -> !domain.excludes(bin * rate / block, rate / block))
                .toArray();
        if (bins.length < FEWEST_BINS) {
            bins = IntStream.rangeClosed(1, block / 2).toArray();
        }
        // Two bins are enough where that keeps delta, theta and alpha apart.
        int fewest = domain.showsRhythms(rate) && rate / block <= 2 ? 2 : FEWEST_BINS;
        List<Cell> cells = new ArrayList<>();
        List<Run> bands = new ArrayList<>();
        int bandStart = 0;
        int cellStart = 0;
        for (int i = 0; i < bins.length; i++) {
            boolean last = i == bins.length - 1;
            boolean bandEnds = last
                    || (i + 1 - bandStart >= fewest
                            && bins.length - i - 1 >= fewest
                            && crosses(edges, bins[i], bins[i + 1], block));
            if (bandEnds || bins[i + 1] > bins[i] + 1 || i + 1 - cellStart >= bins[cellStart] / CELLS_PER_FREQUENCY) {
                cells.add(new Cell(bins[cellStart], bins[i]));
                cellStart = i + 1;
            }
            if (bandEnds) {
                bands.add(new Run(bands.isEmpty() ? 0 : bands.get(bands.size() - 1).to, cells.size()));
                bandStart = i + 1;
            }
        }
        return new BandPlan(block, List.copyOf(cells), List.copyOf(bands));
    }

    /** The bands, cut to the cells that hold any of the given bins. */
    List<Run> within(int[] bins) {
        int from = (int) cells.stream().filter(cell -> cell.last < bins[0]).count();
        int to = (int) cells.stream()
                .filter(cell -> cell.first <= bins[bins.length - 1])
                .count();
        return bands.stream()
                .map(band -> new Run(Math.max(from, band.from), Math.min(to, band.to)))
                .filter(band -> band.from < band.to)
                .toList();
    }

    /** The band that a run lies in. */
    int indexOf(Run run) {
        return (int) bands.stream().filter(band -> band.to <= run.from).count();
    }

    int[] bins(Run run) {
        return cells.subList(run.from, run.to).stream()
                .flatMapToInt(cell -> IntStream.rangeClosed(cell.first, cell.last))
                .toArray();
    }

    /** A run in the user's terms, under the name of a preset that holds nearly all of it. */
    Band band(Run run, FrequencyScale scale) {
        // The first bin does not reach endless periods: each block's mean is removed.
        double low = Math.max(cells.get(run.from).first - 1.0, scale.isPeriods() ? 0.5 : 0) / block;
        double high = cells.get(run.to - 1).last / (double) block;
        String name = scale.presets().stream()
                .filter(preset -> Math.min(high, scale.highCycles(preset)) - Math.max(low, scale.lowCycles(preset))
                        >= 0.7 * (high - low))
                .map(Band::name)
                .findFirst()
                .orElse(null);
        return scale.band(name, low, high);
    }

    private static boolean crosses(double[] edges, int bin, int next, int block) {
        return Arrays.stream(edges).map(edge -> edge * block + 1e-9).anyMatch(edge -> bin <= edge && edge < next);
    }

    /** Above a low-pass filter there is only rounding and clicks, which whitening would raise to full height. */
    private static int lastUnfiltered(Domain domain, int block, double rate, DoubleUnaryOperator spectrum) {
        for (int bin = block / 2; bin > 0; bin--) {
            double cycles = bin / (double) block;
            if (cycles * rate <= Domain.EEG_TOP) {
                return bin;
            }
            double reference = spectrum.applyAsDouble(Math.min(cycles, 0.8 * Domain.EEG_TOP / rate));
            // Brain rhythms fall off no faster than the square of the frequency.
            double fall = Math.pow(cycles * rate / (0.8 * Domain.EEG_TOP), 2);
            if (!domain.excludes(cycles * rate, rate / block)
                    && FILTERED * fall * spectrum.applyAsDouble(cycles) > reference) {
                return bin;
            }
        }
        return block / 2;
    }
}
