package org.specshift.detect.auto.description;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.specshift.detect.Change;
import org.specshift.detect.auto.features.Features;
import org.specshift.detect.auto.spectra.BandPlan;
import org.specshift.detect.auto.spectra.CellSpectra;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.domain.Quantity;
import org.specshift.recording.Recording;
import org.specshift.signal.MarketState;
import org.specshift.signal.Vectors;

/** Says what changed at a boundary: where the evidence is, and how large the change is in the recording's own terms. */
public final class Describer {
    private final Tuning tuning;
    private final Boundary boundary;
    private final Features features;
    private final CellSpectra spectra;
    private final int[] before;
    private final int[] after;

    private Describer(Boundary boundary) {
        this.boundary = boundary;
        features = boundary.features();
        spectra = features.spectra();
        tuning = features.tuning();
        before = inner(boundary.from(), boundary.at());
        after = inner(boundary.at(), boundary.to());
    }

    public static Change describe(Boundary boundary) {
        return new Describer(boundary).describe();
    }

    private Change describe() {
        Features.Family family = family();
        int band = band(family);
        BandPlan.Run run = features.bands().get(band);
        Coupling coupling = family == Features.Family.COUPLING ? new Coupling(spectra, run, before, after) : null;
        int[] channels = strongest(coupling != null ? coupling.involvement() : involvement(family, band));
        SpectrumChange spectrum = SpectrumChange.of(spectra, before, after, channels);
        Change.Shift moved = coupling == null ? spectrum.movedPeak(run) : null;
        if (moved != null) {
            run = holding(moved.before());
        } else if (family == Features.Family.CENTROID) {
            moved = spectrum.centre(run);
        } else if (coupling == null && spectrum.isBroad(features.bands())) {
            run = new BandPlan.Run(
                    features.bands().get(0).from(),
                    features.bands().get(features.bands().size() - 1).to());
        }
        Recording recording = spectra.whitened().recording();
        Change.Shift volatility = null;
        Change.Shift correlation = null;
        if (recording.domain().segmentMeasures().contains(Quantity.VOLATILITY)) {
            MarketState early = market(before, channels);
            MarketState late = market(after, channels);
            volatility = new Change.Shift(early.volatility(), late.volatility());
            correlation = features.channels() > 1 ? new Change.Shift(early.correlation(), late.correlation()) : null;
        }
        return new Change(
                coupling != null ? Change.Kind.COUPLING : Change.Kind.POWER,
                spectra.band(run),
                spectrum.decibels(run),
                Arrays.stream(channels).mapToObj(spectra.whitened()::name).toList(),
                moved,
                coupling != null ? coupling.coherence(channels) : null,
                volatility,
                correlation,
                spectrum.inDecibels());
    }

    private MarketState market(int[] blocks, int[] channels) {
        int block = spectra.plan().block();
        double[][] returns = spectra.whitened()
                .recording()
                .read((long) blocks[0] * block, (blocks[blocks.length - 1] - blocks[0] + 1) * block);
        return MarketState.of(
                returns,
                Arrays.stream(channels)
                        .map(c -> spectra.whitened().channels()[c])
                        .toArray());
    }

    /** A change in some channels' power also changes the coupling and the centre, so power has the first claim. */
    private Features.Family family() {
        double power = evidence(Features.Family.POWER, -1);
        double centre = evidence(Features.Family.CENTROID, -1);
        double coupling = coupling(-1);
        double alone = Math.max(power, centre);
        if (features.channels() > 1
                && coupling > alone
                && (alone < tuning.get(Constant.CLEAR_EVIDENCE)
                        || alone < coupling / tuning.get(Constant.COUPLING_DOMINANCE))) {
            return Features.Family.COUPLING;
        }
        return centre > power
                        && (power < tuning.get(Constant.CLEAR_EVIDENCE)
                                || power < centre / tuning.get(Constant.CENTROID_DOMINANCE))
                ? Features.Family.CENTROID
                : Features.Family.POWER;
    }

    private int band(Features.Family family) {
        double[] sizes = new double[features.bands().size()];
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
        BandPlan.Run run = features.bands().get(band);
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

    private int[] strongest(double[] values) {
        double most = Arrays.stream(values).max().orElseThrow();
        return Vectors.greatestFirst(values)
                .filter(c -> values[c] >= tuning.get(Constant.INVOLVED_SHARE) * most)
                .limit(tuning.whole(Constant.MOST_NAMED_CHANNELS))
                .toArray();
    }

    private double coupling(int band) {
        return Math.max(evidence(Features.Family.COUPLING, band), evidence(Features.Family.PARTIAL, band));
    }

    private double evidence(Features.Family family, int band) {
        return boundary.evidence().of(family, band, boundary.cusums());
    }

    /** The searched band that holds a frequency, or is nearest to it. */
    private BandPlan.Run holding(double cycles) {
        return features.bands().stream()
                .filter(band -> spectra.plan().cells().get(band.to() - 1).last() + 0.5
                        >= cycles * spectra.plan().block())
                .findFirst()
                .orElse(features.bands().get(features.bands().size() - 1));
    }

    /** Blocks spread over a segment, without the outermost, which may straddle a change. */
    private int[] inner(int from, int to) {
        int margin = to - from > tuning.whole(Constant.UNTRIMMED_FRAMES) ? 1 : 0;
        int length = to - from - 2 * margin;
        int count = Math.min(tuning.whole(Constant.DESCRIBED_FRAMES), length);
        return IntStream.range(0, count)
                .map(i -> features.blocks()[from + margin + (int) ((long) i * length / count)])
                .toArray();
    }
}
