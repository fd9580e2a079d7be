package org.specshift.detect.auto.description;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.specshift.detect.auto.features.Features;
import org.specshift.detect.auto.spectra.BandPlan;
import org.specshift.detect.auto.spectra.CellSpectra;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.detect.describe.Hint;
import org.specshift.signal.Vectors;

/** Where the evidence at a boundary lies: in which kind of feature, which band and which channels. */
public final class Diagnosis {
    private final Tuning tuning;
    private final Boundary boundary;
    private final Features features;
    private final CellSpectra spectra;
    private final int[] before;
    private final int[] after;
    private final Features.Family family;
    private final BandPlan.Run run;
    private final double[] involvement;

    public Diagnosis(Boundary boundary) {
        this.boundary = boundary;
        features = boundary.features();
        spectra = features.spectra();
        tuning = features.tuning();
        before = inner(boundary.from(), boundary.at());
        after = inner(boundary.at(), boundary.to());
        family = family();
        int band = band(family);
        run = features.bands().get(band);
        involvement = family == Features.Family.COUPLING ? new double[0] : involvement(family, band);
    }

    /** What the description of the raw signal starts from. */
    public Hint hint() {
        if (family == Features.Family.COUPLING) {
            int[] bins = spectra.plan().bins(run);
            return new Hint.Coupled(
                    bins[bins.length / 2] / (double) spectra.plan().block());
        }
        return new Hint.Power(Vectors.greatestFirst(involvement)
                .limit(tuning.whole(Constant.DESCRIBED_CHANNELS))
                .mapToObj(c -> spectra.whitened().channels()[c])
                .toList());
    }

    /** The highest frequency, in cycles per sample, at which the change shows well. */
    public double topCycles() {
        BandPlan.Run top = family == Features.Family.POWER && isBroad()
                ? features.bands().get(features.bands().size() - 1)
                : run;
        return spectra.plan().cells().get(top.to() - 1).last()
                / (double) spectra.plan().block();
    }

    /** Whether every band rose, or fell, by a good share of the one that moved most. */
    private boolean isBroad() {
        int[] channels = strongest(involvement);
        double share = tuning.get(Constant.BROADBAND_SHARE);
        DoubleSummaryStatistics rises = features.bands().stream()
                .mapToDouble(band ->
                        Arrays.stream(channels).mapToDouble(c -> rise(c, band)).sum())
                .summaryStatistics();
        return rises.getMin() > rises.getMax() * share || rises.getMax() < rises.getMin() * share;
    }

    private double rise(int channel, BandPlan.Run band) {
        double rise = Math.log(spectra.medianPower(after, channel, band) / spectra.medianPower(before, channel, band));
        return Double.isFinite(rise) ? rise : 0;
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
            double[] moved = involvement(family, band);
            int[] channels = strongest(moved);
            return Arrays.stream(channels).mapToDouble(c -> moved[c]).sum() / Math.sqrt(channels.length);
        });
        return Vectors.greatestFirst(sizes).findFirst().orElseThrow();
    }

    /** Ranks saturate, so a change of power is weighed by its decibels as well as by its evidence. */
    private double[] involvement(Features.Family family, int band) {
        double[] squares = boundary.involvement(family, band);
        if (family != Features.Family.POWER) {
            return squares;
        }
        double[] rises = new double[squares.length];
        Arrays.setAll(rises, c -> rise(c, features.bands().get(band)) * Math.sqrt(squares[c]));
        // One direction is described, or a rise here and a fall there would read as no change.
        DoubleSummaryStatistics range = Arrays.stream(rises).summaryStatistics();
        double direction = range.getMax() >= -range.getMin() ? 1 : -1;
        return Arrays.stream(rises).map(rise -> Math.max(0, direction * rise)).toArray();
    }

    private int[] strongest(double[] values) {
        double most = Arrays.stream(values).max().orElseThrow();
        return Vectors.greatestFirst(values)
                .filter(c -> values[c] >= tuning.get(Constant.INVOLVED_SHARE) * most)
                .limit(tuning.whole(Constant.DESCRIBED_CHANNELS))
                .toArray();
    }

    private double coupling(int band) {
        return Math.max(evidence(Features.Family.COUPLING, band), evidence(Features.Family.PARTIAL, band));
    }

    private double evidence(Features.Family family, int band) {
        return boundary.evidence().of(family, band, boundary.cusums());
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
