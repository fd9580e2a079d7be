package org.specshift.detect.auto;

import java.util.List;
import java.util.stream.IntStream;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/**
 * What is measured in each block that is not flat, as normal scores: each feature is replaced by the normal quantile of
 * its rank, so that units, tails and artefacts' sizes count for nothing.
 *
 * <p>A row holds each {@link Family} in turn, band by band, and then the quieted form of all but the last. NaN is a
 * value that a flat channel left unknown.
 */
final class Features {
    enum Family {
        POWER,
        COUPLING,
        OWN,
        CENTRE
    }

    final CellSpectra spectra;
    final List<BandPlan.Run> bands;
    /** The block that each row describes. */
    final int[] blocks;

    final float[][] scores;
    final int channels;
    private final int couplings;
    private final double[][] scales;

    Features(CellSpectra spectra, List<BandPlan.Run> bands, Progress progress) {
        this.spectra = spectra;
        this.bands = bands;
        channels = spectra.whitened.count();
        int components = spectra.axes.components();
        couplings = components > 1 ? components * components : 0;
        scales = bands.stream()
                .map(band -> spectra.axes.scales()[spectra.plan.indexOf(band)])
                .toArray(double[][]::new);
        blocks = IntStream.range(0, spectra.blocks())
                .filter(block -> IntStream.range(0, channels).anyMatch(c -> !spectra.isFlat(block, c)))
                .toArray();
        scores = new float[blocks.length][];
        Parallel.forEach(rows(), "Measuring blocks", progress.part(0, 0.4), this::measure);
        NormalScores.replaceColumns(scores, quietStart(), progress.part(0.4, 0.7));
        Quieting.append(scores, quietWidth(), progress.part(0.7, 1));
    }

    int rows() {
        return blocks.length;
    }

    int width() {
        return quietStart() + quietWidth();
    }

    /** Where the quieted features begin; they run to the end of the row. */
    int quietStart() {
        return start(Family.CENTRE, bands.size());
    }

    private int quietWidth() {
        return start(Family.CENTRE, 0);
    }

    /** Where a family's features for a band begin; they end where the next band's begin. */
    int start(Family family, int band) {
        return switch (family) {
            case POWER -> band * channels;
            case COUPLING -> bands.size() * channels + band * couplings;
            case OWN -> bands.size() * (channels + couplings) + band * channels;
            case CENTRE -> bands.size() * (2 * channels + couplings) + band * channels;
        };
    }

    /** The first sample of a row. */
    long sample(int row) {
        return (row < rows() ? blocks[row] : blocks[rows() - 1] + 1L) * spectra.plan.block();
    }

    private void measure(int row) {
        int block = blocks[row];
        float[] values = new float[width()];
        scores[row] = values;
        for (int b = 0; b < bands.size(); b++) {
            measureCoupling(block, b, measureChannels(block, b, values), values);
        }
    }

    /** Returns the scaled power of the channels that the components are made of. */
    private double measureChannels(int block, int b, float[] values) {
        BandPlan.Run band = bands.get(b);
        int powers = start(Family.POWER, b);
        int owns = start(Family.OWN, b);
        int centres = start(Family.CENTRE, b);
        double pooledPower = 0;
        for (int c = 0; c < channels; c++) {
            double power = spectra.power(block, c, band);
            values[powers + c] = (float) power;
            values[owns + c] = Double.isNaN(power) ? Float.NaN : (float) spectra.ownPower(block, c, band);
            values[centres + c] = (float) (spectra.moment(block, c, band) / power);
            pooledPower += spectra.axes.pooled()[c] ? power * scales[b][c] * scales[b][c] : 0;
        }
        return pooledPower;
    }

    private void measureCoupling(int block, int b, double pooledPower, float[] values) {
        BandPlan.Run band = bands.get(b);
        int components = spectra.axes.components();
        for (int pair = 0; pair < couplings; pair++) {
            int i = pair / components;
            int j = pair % components;
            double whole = i == j
                    ? pooledPower
                    : Math.sqrt(spectra.cross(block, i, i, band) * spectra.cross(block, j, j, band));
            values[start(Family.COUPLING, b) + pair] =
                    Double.isNaN(pooledPower) ? Float.NaN : share(spectra.cross(block, i, j, band), whole);
        }
    }

    /** Rounded, so that a share that is constant but for rounding, as of duplicate channels, is constant. */
    private static float share(double part, double whole) {
        return whole > 0 ? (float) (Math.rint(1e4 * part / whole) / 1e4) : 0;
    }
}
