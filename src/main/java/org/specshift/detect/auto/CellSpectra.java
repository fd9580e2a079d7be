package org.specshift.detect.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.Robust;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/** The whitened spectra of every block, by cell: each channel's power, and the components' cross-spectra. */
final class CellSpectra {
    private static final int SAMPLES_PER_READ = 1 << 12;
    /** Keeps sums of floats finite beside an absurd artefact. */
    private static final double LOUDEST = 1e30;

    final Whitened whitened;
    final BandPlan plan;
    final BandAxes axes;
    private final int cells;
    /** The first bin of each band, and the bin after the last. */
    private final int[] edges;

    private final int components;
    /** {@code [block][channel * cells + cell]}, summed over the cell's bins; NaN where the channel is flat. */
    private final float[][] power;
    /** The same for each channel's own part; see {@link Neighbours}. */
    private final float[][] own;
    /** {@code [block][(i * components + j) * cells + cell]}: real parts where i ≤ j, and imaginary parts below. */
    private final float[][] cross;

    private final float[][][] heat;

    private CellSpectra(Whitened whitened, BandPlan plan, BandAxes axes) {
        this.whitened = whitened;
        this.plan = plan;
        this.axes = axes;
        cells = plan.cells().size();
        edges = IntStream.concat(
                        IntStream.of(1),
                        plan.bands().stream()
                                .mapToInt(
                                        band -> plan.cells().get(band.to() - 1).last() + 1))
                .toArray();
        components = axes.components();
        int blocks = Math.toIntExact(whitened.recording().samples() / plan.block());
        power = new float[blocks][whitened.count() * cells];
        own = new float[blocks][whitened.count() * cells];
        cross = new float[blocks][components * components * cells];
        heat = new float[components][blocks][plan.cells().get(cells - 1).last()];
    }

    static CellSpectra of(Whitened whitened, int block, Progress progress) {
        BandPlan plan = BandPlan.of(whitened.recording().time(), block, whitened::typicalPower);
        CellSpectra spectra = new CellSpectra(whitened, plan, BandAxes.of(whitened, plan, progress.part(0, 0.1)));
        int perRead = Math.max(1, SAMPLES_PER_READ / block);
        Parallel.forEach(
                (spectra.blocks() - 1) / perRead + 1,
                "Computing spectra",
                progress.part(0.1, 1),
                part -> spectra.fill(part * perRead, Math.min(perRead, spectra.blocks() - part * perRead)));
        return spectra;
    }

    int blocks() {
        return power.length;
    }

    /** Each component's power at each bin, relative to the recording's usual spectrum. */
    float[][][] heat() {
        return heat;
    }

    /** Zero where there is no rate. */
    double blocksPerSecond() {
        return whitened.recording().time() instanceof TimeAxis.Rated rated ? rated.rate() / plan.block() : 0;
    }

    boolean isFlat(int block, int channel) {
        return Float.isNaN(power[block][channel * cells]);
    }

    double power(int block, int channel, int cell) {
        return power[block][channel * cells + cell];
    }

    double power(int block, int channel, BandPlan.Run run) {
        return sum(power[block], channel, run);
    }

    double medianPower(int[] blocks, int channel, BandPlan.Run run) {
        double[] powers = new double[blocks.length];
        Arrays.setAll(powers, i -> power(blocks[i], channel, run));
        return Robust.median(powers);
    }

    double ownPower(int block, int channel, BandPlan.Run run) {
        return sum(own[block], channel, run);
    }

    /** For i &gt; j, the imaginary part. */
    double cross(int block, int i, int j, BandPlan.Run run) {
        return sum(cross[block], i * components + j, run);
    }

    private double sum(float[] values, int series, BandPlan.Run run) {
        double sum = 0;
        for (int cell = run.from(); cell < run.to(); cell++) {
            sum += values[series * cells + cell];
        }
        return sum;
    }

    private void fill(int first, int count) {
        int block = plan.block();
        Whitened.Window window = whitened.read((long) first * block, count * block);
        BlockTransform transform = new BlockTransform(whitened.count(), block);
        double[][] re = new double[components][block / 2 + 1];
        double[][] im = new double[components][block / 2 + 1];
        for (int t = first; t < first + count; t++) {
            transform.load(window, (t - first) * block);
            for (int c = 0; c < whitened.count(); c++) {
                addProducts(power[t], c, transform.re[c], transform.re[c], 1);
                addProducts(power[t], c, transform.im[c], transform.im[c], 1);
                for (int band = 0; band < edges.length - 1; band++) {
                    axes.neighbours()
                            .get(band)
                            .get(c)
                            .ownPart(c, transform, edges[band], edges[band + 1], re[0], im[0]);
                }
                addProducts(own[t], c, re[0], re[0], 1);
                addProducts(own[t], c, im[0], im[0], 1);
                if (transform.flat[c]) {
                    Arrays.fill(power[t], c * cells, (c + 1) * cells, Float.NaN);
                }
            }
            project(transform.re, transform.im, re, im);
            for (int i = 0; i < components; i++) {
                for (int j = 0; j < components; j++) {
                    addProducts(cross[t], i * components + j, re[i], i <= j ? re[j] : im[j], 1);
                    addProducts(cross[t], i * components + j, im[i], i <= j ? im[j] : re[j], i <= j ? 1 : -1);
                }
                for (int bin = 1; bin <= heat[i][t].length; bin++) {
                    heat[i][t][bin - 1] = (float) (re[i][bin] * re[i][bin] + im[i][bin] * im[i][bin]);
                }
            }
        }
    }

    /** Turns the channels' Fourier coefficients into the components', each band by its own weights. */
    void project(double[][] channelRe, double[][] channelIm, double[][] re, double[][] im) {
        for (int band = 0; band < edges.length - 1; band++) {
            for (int k = 0; k < components; k++) {
                axes.project(band, k, channelRe, channelIm, edges[band], edges[band + 1], re[k], im[k]);
            }
        }
    }

    private void addProducts(float[] target, int series, double[] a, double[] b, int sign) {
        for (int cell = 0; cell < cells; cell++) {
            BandPlan.Cell bins = plan.cells().get(cell);
            double sum = 0;
            for (int bin = bins.first(); bin <= bins.last(); bin++) {
                sum += a[bin] * b[bin];
            }
            target[series * cells + cell] += (float) Math.max(-LOUDEST, Math.min(LOUDEST, sign * sum));
        }
    }
}
