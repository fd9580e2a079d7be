package org.specshift.detect.auto.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.detect.auto.whitening.Whitened;
import org.specshift.signal.LeadingAxes;
import org.specshift.signal.Robust;
import org.specshift.signal.Vectors;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/**
 * The leading spectral principal components of each band, from blocks spread over the recording.
 *
 * @param weights {@code [band][component]}: the real parts for each channel, then the imaginary parts
 * @param scales {@code [band][channel]}: what brings the channel's median power to 1; the weights include it
 * @param pooled the channels that take part; one that is often flat does not
 * @param neighbours by band and channel
 * @param shares each component's mean share of a band's power
 */
public record BandAxes(
        double[][][] weights, double[][] scales, boolean[] pooled, double[] shares, List<List<Neighbours>> neighbours) {
    private record Sample(boolean[] flat, double[][][] coefficientsByBand) {}

    static BandAxes of(Whitened whitened, BandPlan plan, Progress progress) {
        Tuning tuning = whitened.tuning();
        long blocks = whitened.recording().samples() / plan.block();
        int count = (int) Math.min(tuning.whole(Constant.COMPONENT_BLOCKS), blocks);
        List<int[]> bins = plan.bands().stream().map(plan::bins).toList();
        List<Sample> samples = Parallel.map(
                        count,
                        "Finding components",
                        progress.part(0, 0.5),
                        () -> new BlockTransform(whitened, plan.block(), 1),
                        (transform, i) -> sample(transform, bins, i * blocks / count, tuning))
                .stream()
                .filter(sample -> IntStream.range(0, whitened.count()).anyMatch(c -> !sample.flat[c]))
                .toList();
        boolean[] pooled = new boolean[whitened.count()];
        for (int c = 0; c < pooled.length; c++) {
            int channel = c;
            pooled[c] = samples.stream().filter(sample -> sample.flat[channel]).count()
                    <= tuning.get(Constant.MOST_FLAT_SHARE) * samples.size();
        }
        int components = Math.min(tuning.whole(Constant.SPECTRAL_COMPONENTS), whitened.count());
        double[][][] weights = new double[bins.size()][components][2 * pooled.length];
        double[][] bandScales = new double[bins.size()][];
        double[][] shares = new double[bins.size()][components];
        List<List<Neighbours>> neighbours =
                Parallel.map(bins.size(), "Finding components", progress.part(0.5, 1), band -> {
                    List<double[][]> coefficients = samples.stream()
                            .map(sample -> sample.coefficientsByBand[band])
                            .toList();
                    double[] scales = scales(coefficients, pooled);
                    bandScales[band] = scales;
                    double[][] observations = equallyWeighted(coefficients, scales);
                    List<LeadingAxes.Axis> axes = LeadingAxes.complex(observations, components);
                    for (int k = 0; k < axes.size(); k++) {
                        double[] direction = axes.get(k).direction();
                        Arrays.setAll(weights[band][k], i -> direction[i] * scales[i % scales.length]);
                        shares[band][k] = axes.get(k).variance() / bins.size();
                    }
                    return Neighbours.of(observations, scales, tuning);
                });
        return new BandAxes(
                weights,
                bandScales,
                pooled,
                Vectors.combine(
                        DoubleStream.generate(() -> 1).limit(bins.size()).toArray(), shares),
                neighbours);
    }

    public int components() {
        return shares.length;
    }

    /** Writes one component's coefficients at the places from one up to another. */
    void project(
            int band,
            int component,
            double[][] channelRe,
            double[][] channelIm,
            int from,
            int to,
            double[] re,
            double[] im) {
        double[] weight = weights[band][component];
        Arrays.fill(re, from, to, 0);
        Arrays.fill(im, from, to, 0);
        for (int c = 0; c < pooled.length; c++) {
            Vectors.addScaled(re, im, weight[c], -weight[pooled.length + c], channelRe[c], channelIm[c], from, to);
        }
    }

    private static Sample sample(BlockTransform transform, List<int[]> bins, long index, Tuning tuning) {
        transform.load(index, 1);
        return new Sample(
                transform.flat[0].clone(),
                bins.stream()
                        .map(band -> {
                            int taken = Math.min(tuning.whole(Constant.COMPONENT_BINS), band.length);
                            return IntStream.range(0, taken)
                                    .mapToObj(i ->
                                            transform.at(band[(int) ((i * band.length / taken + index) % band.length)]))
                                    .toArray(double[][]::new);
                        })
                        .toArray(double[][][]::new));
    }

    /** What brings each channel's median power in the band to 1. */
    private static double[] scales(List<double[][]> blocks, boolean[] pooled) {
        double[] scales = new double[pooled.length];
        Arrays.setAll(scales, c -> {
            double median = Robust.median(blocks.stream()
                    .mapToDouble(coefficients -> {
                        double power = 0;
                        for (double[] atBin : coefficients) {
                            power += atBin[c] * atBin[c] + atBin[pooled.length + c] * atBin[pooled.length + c];
                        }
                        return power / coefficients.length;
                    })
                    .toArray());
            return pooled[c] && median > 0 ? 1 / Math.sqrt(median) : 0;
        });
        return scales;
    }

    /** Gives every block the same power, or one blink would take the components over. Returns columns. */
    private static double[][] equallyWeighted(List<double[][]> blocks, double[] scales) {
        double[] both = new double[2 * scales.length];
        Arrays.setAll(both, i -> scales[i % scales.length]);
        List<double[]> weighted = new ArrayList<>();
        for (double[][] coefficients : blocks) {
            double power = 0;
            for (double[] atBin : coefficients) {
                Vectors.multiply(atBin, both);
                power += Vectors.dot(atBin, atBin) / coefficients.length;
            }
            double scale = 1 / Math.sqrt(power);
            if (power > 0) {
                for (double[] atBin : coefficients) {
                    Vectors.scale(atBin, scale);
                    weighted.add(atBin);
                }
            }
        }
        return weighted.isEmpty() ? new double[both.length][0] : Vectors.transposed(weighted.toArray(double[][]::new));
    }
}
