package org.specshift.detect.auto.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.specshift.detect.Band;
import org.specshift.detect.FrequencyScale;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.domain.Domain;
import org.specshift.recording.Recording;

/**
 * The frequencies that are searched, as narrow cells of Fourier bins grouped into bands. Spectra are kept by cell, so
 * that any other band can be searched without reading the recording again.
 */
public record BandPlan(int block, List<Cell> cells, List<Run> bands) {
    /** The bins from first to last, both included. */
    public record Cell(int first, int last) {
        public int bins() {
            return last - first + 1;
        }

        public double middle() {
            return (first + last) / 2.0;
        }
    }

    /** The cells from one index up to, but without, another. */
    public record Run(int from, int to) {}

    /** Takes the recording's typical power at a frequency in cycles per sample. */
    static BandPlan of(Recording recording, int block, DoubleUnaryOperator spectrum, Tuning tuning) {
        Domain domain = recording.domain();
        double rate = recording.time().rate();
        int top = domain.showsRhythms(rate) ? lastUnfiltered(domain, block, rate, spectrum, tuning) : block / 2;
        double[] edges = domain.bandEdges(rate);
        int[] bins = IntStream.rangeClosed(1, top)
                .filter(bin -> !domain.excludes(bin * rate / block, rate / block))
                .toArray();
        if (bins.length < tuning.whole(Constant.FEWEST_BAND_BINS)) {
            bins = IntStream.rangeClosed(1, block / 2).toArray();
        }

        int fewest = domain.showsRhythms(rate) && rate / block <= 2
                ? tuning.whole(Constant.FEWEST_RHYTHM_BINS)
                : tuning.whole(Constant.FEWEST_BAND_BINS);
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
            if (bandEnds
                    || bins[i + 1] > bins[i] + 1
                    || i + 1 - cellStart >= bins[cellStart] / tuning.whole(Constant.CELLS_PER_FREQUENCY)) {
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
    public List<Run> within(int[] bins) {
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
    public int indexOf(Run run) {
        return (int) bands.stream().filter(band -> band.to <= run.from).count();
    }

    public int[] bins(Run run) {
        return cells.subList(run.from, run.to).stream()
                .flatMapToInt(cell -> IntStream.rangeClosed(cell.first, cell.last))
                .toArray();
    }

    /** A run in the user's terms, under the name of a preset that holds nearly all of it. */
    Band band(Run run, FrequencyScale scale, Tuning tuning) {
        // The first bin does not reach endless periods: each block's mean is removed.
        double low = Math.max(cells.get(run.from).first - 1.0, scale.isPeriods() ? 0.5 : 0) / block;
        double high = cells.get(run.to - 1).last / (double) block;
        String name = scale.presets().stream()
                .filter(preset -> Math.min(high, scale.highCycles(preset)) - Math.max(low, scale.lowCycles(preset))
                        >= tuning.get(Constant.BAND_NAME_OVERLAP) * (high - low))
                .map(Band::name)
                .findFirst()
                .orElse(null);
        return scale.band(name, low, high);
    }

    private static boolean crosses(double[] edges, int bin, int next, int block) {
        return Arrays.stream(edges).map(edge -> edge * block + 1e-9).anyMatch(edge -> bin <= edge && edge < next);
    }

    /** Above a low-pass filter there is only rounding and clicks, which whitening would raise to full height. */
    private static int lastUnfiltered(
            Domain domain, int block, double rate, DoubleUnaryOperator spectrum, Tuning tuning) {
        for (int bin = block / 2; bin > 0; bin--) {
            double cycles = bin / (double) block;
            if (cycles * rate <= Domain.EEG_TOP) {
                return bin;
            }
            double reference = spectrum.applyAsDouble(
                    Math.min(cycles, tuning.get(Constant.LOW_PASS_REFERENCE) * Domain.EEG_TOP / rate));

            double fall = Math.pow(
                    cycles * rate / (tuning.get(Constant.LOW_PASS_REFERENCE) * Domain.EEG_TOP),
                    tuning.get(Constant.SPECTRAL_SLOPE));
            if (!domain.excludes(cycles * rate, rate / block)
                    && tuning.get(Constant.LOW_PASS_LOSS) * fall * spectrum.applyAsDouble(cycles) > reference) {
                return bin;
            }
        }
        return block / 2;
    }
}
