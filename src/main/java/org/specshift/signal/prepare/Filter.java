package org.specshift.signal.prepare;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.Fourier;
import org.specshift.signal.Vectors;

/**
 * Zero-phase filters, with the gain of a digital fourth-order Butterworth filter run forwards and backwards. They work on a
 * fixed grid of chunks, so that a sample is the same in every window.
 */
final class Filter {
    /** Cycles of the slowest feature after which a filter has forgotten a sample. */
    private static final double MEMORY = 6;

    private static final double NOTCH_WIDTH = 2;
    private static final long CACHED_VALUES = 1 << 23;
    private static final int LONGEST_MARGIN = 1 << 19;

    private final Recording recording;
    private final int margin;
    private final int chunk;
    private final double[] gains;
    private final Map<Long, double[][]> recent = new LinkedHashMap<>();

    private Filter(Recording recording, Conditioning asked, double rate) {
        this.recording = recording;
        // A cut-off rings as long near the Nyquist frequency as near zero.
        double slowest = Stream.of(asked.highPass(), asked.lowPass())
                .filter(Objects::nonNull)
                .mapToDouble(hertz -> hertz < rate / 2 ? Math.min(hertz, rate / 2 - hertz) : hertz)
                .reduce(NOTCH_WIDTH, Math::min);
        margin = (int)
                Math.min(Math.min(LONGEST_MARGIN, (double) recording.samples()), Math.ceil(MEMORY * rate / slowest));
        int size = Integer.highestOneBit(Math.max(2048, margin)) * 8;
        chunk = size - 2 * margin;
        gains = IntStream.rangeClosed(0, size / 2)
                .mapToDouble(bin -> gain(asked, bin * rate / size, rate))
                .toArray();
    }

    static Recording apply(Recording recording, Conditioning asked) {
        if (!(recording.time() instanceof TimeAxis.Rated rated)) {
            throw new InputException(
                    recording.name(),
                    "Filters need a sampling rate.",
                    "Give the rate (--rate), or leave the filters out.");
        }
        if (Stream.of(asked.highPass(), asked.lowPass(), asked.notch())
                .filter(Objects::nonNull)
                .anyMatch(hertz -> hertz > rated.rate() / 2)) {
            throw new InputException(
                    recording.name(),
                    "A filter lies above " + rated.rate() / 2 + " Hz, where the recording ends.",
                    "Lower it, or leave it out.");
        }
        return new Derived(
                recording, recording.channels(), List.of(), new Filter(recording, asked, rated.rate())::read);
    }

    private static double gain(Conditioning asked, double hertz, double rate) {
        Double high = asked.highPass();
        Double low = asked.lowPass();
        Double notch = asked.notch();
        return (high == null ? 1 : passed(warped(high, rate) / warped(hertz, rate)))
                * (low == null ? 1 : passed(warped(hertz, rate) / warped(low, rate)))
                * (notch == null ? 1 : 1 - 1 / (1 + Math.pow(2 * (hertz - notch) / NOTCH_WIDTH, 4)));
    }

    /** The bilinear transform's frequency, by which a digital filter differs from the analogue one. */
    private static double warped(double hertz, double rate) {
        return Math.tan(Math.PI * Math.min(0.5, hertz / rate));
    }

    private static double passed(double ratio) {
        return 1 / (1 + Math.pow(ratio, 8));
    }

    private double[][] read(long start, int length) {
        double[][] window = new double[recording.channels().size()][length];
        for (long first = start / chunk * chunk; first < start + length; first += chunk) {
            double[][] part = cached(first);
            long from = Math.max(start, first);
            for (int c = 0; c < window.length; c++) {
                System.arraycopy(part[c], (int) (from - first), window[c], (int) (from - start), (int)
                        (Math.min(start + length, first + chunk) - from));
            }
        }
        return window;
    }

    private double[][] cached(long first) {
        synchronized (recent) {
            double[][] known = recent.get(first);
            if (known != null) {
                return known;
            }
        }
        double[][] part = filter(first);
        synchronized (recent) {
            recent.put(first, part);
            if (recent.size() > Math.max(3, CACHED_VALUES / chunk / part.length)) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return part;
    }

    private double[][] filter(long first) {
        long from = Math.max(0, first - margin);
        double[][] window = recording.read(from, (int) (Math.min(recording.samples(), first + chunk + margin) - from));
        int lead = (int) (first - from);
        double[] padded = new double[chunk + 2 * margin];
        Fourier fourier = new Fourier(padded.length);
        double[] re = new double[fourier.bins()];
        double[] im = new double[fourier.bins()];
        for (int c = 0; c < window.length; c++) {
            double[] series = window[c];
            // Beyond the recording's ends, the signal is mirrored.
            Arrays.setAll(padded, i -> {
                int t = Math.floorMod(i - margin + lead, 2 * series.length);
                return series[t < series.length ? t : 2 * series.length - 1 - t];
            });
            double level = gains[0] * Vectors.sum(padded) / padded.length;
            fourier.forward(padded, 0, re, im);
            Arrays.setAll(re, bin -> re[bin] * gains[bin]);
            Arrays.setAll(im, bin -> im[bin] * gains[bin]);
            fourier.inverse(re, im, padded, 0);
            BitSet still = Derived.still(series);
            window[c] = new double[Math.min(chunk, series.length - lead)];
            Arrays.setAll(
                    window[c], t -> still.get(lead + t) ? gains[0] * series[lead + t] : padded[margin + t] + level);
        }
        return window;
    }
}
