package org.specshift.signal.prepare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specshift.recording.Source;
import org.specshift.recording.WindowBuffer;
import org.specshift.signal.Vectors;

/** A source's channels at one rate, by a windowed sinc that also removes what the lower rate cannot hold. */
record Resampled(Source source, long samples) implements Source.Samples {
    /** Zero crossings of the sinc on either side. */
    private static final int LOBES = 16;
    /** The cut-off as a share of the lower Nyquist frequency, which leaves room for the window's slope. */
    private static final double PASSED = 0.85;

    /** The source's own samples, where none of the chosen channels has another rate. */
    static Source.Samples of(Source source, int[] chosen, long samples) {
        return Arrays.stream(chosen)
                        .allMatch(channel -> source.channels().get(channel).samples() == samples)
                ? source.samples()
                : new Resampled(source, samples);
    }

    @Override
    public double[][] read(int[] channels, long start, int length, WindowBuffer buffer) {
        double[][] window = new double[channels.length][];
        IntStream.range(0, channels.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> source.channels().get(channels[i]).samples()))
                .forEach((stored, places) -> {
                    int[] group = places.stream().mapToInt(i -> channels[i]).toArray();
                    double[][] part = stored == samples
                            ? source.samples().read(group, start, length)
                            : resample(group, stored, start, length);
                    IntStream.range(0, group.length).forEach(i -> window[places.get(i)] = part[i]);
                });
        return window;
    }

    private double[][] resample(int[] channels, long stored, long start, int length) {
        double step = (double) stored / (double) samples;
        double cutOff = PASSED * Math.min(1, 1 / step);
        int reach = (int) Math.ceil(LOBES / cutOff);
        long from = Math.max(0, (long) ((double) start * step) - reach);
        long to = Math.min(stored, (long) ((double) (start + length) * step) + reach + 1);
        double[][] input = source.samples().read(channels, from, (int) (to - from));
        double[][] output = new double[channels.length][length];
        // Rates in a simple ratio repeat a few sets of weights.
        Map<Long, double[]> kernels = new HashMap<>();
        for (int t = 0; t < length; t++) {
            long place = Math.round((double) (start + t) * step * 1024);
            double[] weights =
                    kernels.computeIfAbsent(place % 1024, phase -> kernel((double) phase / 1024, reach, cutOff));
            int first = (int) (place / 1024 - reach + 1 - from);
            for (int c = 0; c < channels.length; c++) {
                for (int i = 0; i < weights.length; i++) {
                    output[c][t] += weights[i] * input[c][Math.max(0, Math.min(input[c].length - 1, first + i))];
                }
            }
        }
        return output;
    }

    private static double[] kernel(double phase, int reach, double cutOff) {
        double[] weights = new double[2 * reach];
        Arrays.setAll(weights, i -> {
            double x = Math.PI * (i - reach + 1 - phase);
            double blackman = 0.42 + 0.5 * Math.cos(x / reach) + 0.08 * Math.cos(2 * x / reach);
            return blackman * (x == 0 ? 1 : Math.sin(cutOff * x) / (cutOff * x));
        });
        double sum = Vectors.sum(weights);
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }
}
