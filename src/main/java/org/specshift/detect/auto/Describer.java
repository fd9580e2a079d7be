package org.specshift.detect.auto;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.specshift.detect.Change;
import org.specshift.detect.FrequencyScale;
import org.specshift.domain.Quantity;
import org.specshift.recording.Recording;
import org.specshift.signal.MarketState;
import org.specshift.signal.Vectors;

/** Says what changed at a boundary: where the evidence is, and how large the change is in the recording's own terms. */
final class Describer {
    private static final int MOST_ROWS = 200;
    private static final int MOST_NAMED = 8;
    /** A channel is involved if it moved at least this share as far as the one that moved most. */
    private static final double INVOLVED = 0.4;
    /** Evidence, after its charge, that chance does not give. */
    private static final double CLEAR = 1;

    private final Boundary boundary;
    private final Features features;
    private final CellSpectra spectra;
    private final int[] before;
    private final int[] after;

    private Describer(Boundary boundary) {
        this.boundary = boundary;
        features = boundary.features();
        spectra = features.spectra;
        before = inner(boundary.from(), boundary.at());
        after = inner(boundary.at(), boundary.to());
    }

    static Change describe(Boundary boundary) {
        return new Describer(boundary).describe();
    }

    private Change describe() {
        Features.Family family = family();
        int band = band(family);
        BandPlan.Run run = features.bands.get(band);
        Coupling coupling = family == Features.Family.COUPLING ? new Coupling(spectra, run, before, after) : null;
        int[] channels = strongest(coupling != null ? coupling.involvement() : involvement(family, band));
        SpectrumChange spectrum = SpectrumChange.of(spectra, before, after, channels);
        Change.Shift moved = coupling == null ? spectrum.movedPeak(run) : null;
        if (moved != null) {
            run = holding(moved.before());
        } else if (family == Features.Family.CENTRE) {
            moved = spectrum.centre(run);
        } else if (coupling == null && spectrum.isBroad(features.bands)) {
            run = new BandPlan.Run(
                    features.bands.get(0).from(),
                    features.bands.get(features.bands.size() - 1).to());
        }
        Recording recording = spectra.whitened.recording();
        Change.Shift volatility = null;
        Change.Shift correlation = null;
        if (recording.domain().segmentMeasures().contains(Quantity.VOLATILITY)) {
            MarketState early = market(before, channels);
            MarketState late = market(after, channels);
            volatility = new Change.Shift(early.volatility(), late.volatility());
            correlation = features.channels > 1 ? new Change.Shift(early.correlation(), late.correlation()) : null;
        }
        return new Change(
                coupling != null ? Change.Kind.COUPLING : Change.Kind.POWER,
                spectra.plan.band(run, FrequencyScale.of(recording)),
                spectrum.decibels(run),
                Arrays.stream(channels).mapToObj(spectra.whitened::name).toList(),
                moved,
                coupling != null ? coupling.coherence(channels) : null,
                volatility,
                correlation,
                spectrum.inDecibels());
    }

    private MarketState market(int[] blocks, int[] channels) {
        int block = spectra.plan.block();
        double[][] returns = spectra.whitened
                .recording()
                .read((long) blocks[0] * block, (blocks[blocks.length - 1] - blocks[0] + 1) * block);
        return MarketState.of(
                returns,
                Arrays.stream(channels).map(c -> spectra.whitened.channels()[c]).toArray());
    }

    /** A change in some channels' power also changes the coupling and the centre, so power has the first claim. */
    private Features.Family family() {
        double power = evidence(Features.Family.POWER, -1);
        double centre = evidence(Features.Family.CENTRE, -1);
        double coupling = coupling(-1);
        double alone = Math.max(power, centre);
        if (features.channels > 1 && coupling > alone && (alone < CLEAR || alone < coupling / 4)) {
            return Features.Family.COUPLING;
        }
        return centre > power && (power < CLEAR || power < centre / 2) ? Features.Family.CENTRE : Features.Family.POWER;
    }

    private int band(Features.Family family) {
        double[] sizes = new double[features.bands.size()];
        Arrays.setAll(sizes, band -> {
            if (family == Features.Family.COUPLING) {
                return coupling(band);
            }
            double[] involvement = involvement(family, band);
            int[] channels = strongest(involvement);
            return Arrays.stream(channels).mapToDouble(c -> involvement[c]).sum() / Math.sqrt(channels.length);
        });
        return Vectors.greatestFirst(sizes).findFirst().orElseThrow();
    }

    /** Ranks saturate, so a change of power is weighed by its decibels as well as by its evidence. */
    private double[] involvement(Features.Family family, int band) {
        double[] squares = boundary.involvement(family, band);
        if (family != Features.Family.POWER) {
            return squares;
        }
        BandPlan.Run run = features.bands.get(band);
        double[] rises = new double[squares.length];
        Arrays.setAll(rises, c -> {
            double rise = Math.log(spectra.medianPower(after, c, run) / spectra.medianPower(before, c, run));
            return Double.isFinite(rise) ? rise * Math.sqrt(squares[c]) : 0;
        });
        // One direction is described, or a rise here and a fall there would read as no change.
        DoubleSummaryStatistics range = Arrays.stream(rises).summaryStatistics();
        double direction = range.getMax() >= -range.getMin() ? 1 : -1;
        return Arrays.stream(rises).map(rise -> Math.max(0, direction * rise)).toArray();
    }

    private static int[] strongest(double[] values) {
        double most = Arrays.stream(values).max().orElseThrow();
        return Vectors.greatestFirst(values)
                .filter(c -> values[c] >= INVOLVED * most)
                .limit(MOST_NAMED)
                .toArray();
    }

    private double coupling(int band) {
        return Math.max(evidence(Features.Family.COUPLING, band), evidence(Features.Family.OWN, band));
    }

    private double evidence(Features.Family family, int band) {
        return boundary.evidence().of(family, band, boundary.cusums());
    }

    /** The searched band that holds a frequency, or is nearest to it. */
    private BandPlan.Run holding(double cycles) {
        return features.bands.stream()
                .filter(band -> spectra.plan.cells().get(band.to() - 1).last() + 0.5 >= cycles * spectra.plan.block())
                .findFirst()
                .orElse(features.bands.get(features.bands.size() - 1));
    }

    /** Blocks spread over a segment, without the outermost, which may straddle a change. */
    private int[] inner(int from, int to) {
        int margin = to - from > 4 ? 1 : 0;
        int length = to - from - 2 * margin;
        int count = Math.min(MOST_ROWS, length);
        return IntStream.range(0, count)
                .map(i -> features.blocks[from + margin + (int) ((long) i * length / count)])
                .toArray();
    }
}
