package org.specshift.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.specshift.detect.Band;
import org.specshift.detect.FrequencyScale;
import org.specshift.recording.Recording;
import org.specshift.recording.Stretch;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.LeadingAxes;
import org.specshift.signal.ShortTimeFourier;
import org.specshift.signal.Vectors;

/** How each channel takes part in a band's first spectral principal component, with every channel at equal power. */
public record Loadings(Band band, List<Loading> channels) {
    private static final int MOST_WINDOWS = 64;
    private static final int MOST_BINS = 16;
    private static final int WINDOW_WITHOUT_RATE = 120;

    /**
     * One channel's part.
     *
     * @param size from 0 to 1, for the channel that takes part most
     * @param lead samples by which it runs ahead of that channel, within half a cycle of the band's middle
     */
    public record Loading(String channel, double size, double lead) {}

    /** For each named band that the recording resolves, or else for the whole spectrum. */
    public static List<Loadings> of(Recording recording) {
        FrequencyScale scale = FrequencyScale.of(recording);
        int length = (int) Math.min(
                recording.samples(),
                recording.time() instanceof TimeAxis.Rated rated
                        ? Math.max(16, Math.round(rated.rate()))
                        : WINDOW_WITHOUT_RATE);
        List<Loadings> all = new ArrayList<>();
        for (Band band : scale.presets().isEmpty() ? List.of(scale.band(null, 0, 0.5)) : scale.presets()) {
            int[] within = scale.binsWithin(band, length);
            if (within.length > 0) {
                int first = within[0];
                int last = within[within.length - 1];
                int[] bins = IntStream.iterate(first, bin -> bin <= last, bin -> bin + 1 + (last - first) / MOST_BINS)
                        .toArray();
                LeadingAxes.complex(Vectors.transposed(observations(recording, length, bins)), 1)
                        .forEach(axis -> all.add(new Loadings(
                                band, loadings(recording, axis.direction(), (first + last) / 2.0 / length))));
            }
        }
        return all;
    }

    private static double[][] observations(Recording recording, int length, int[] bins) {
        int channels = recording.channels().size();
        int count = (int) Math.min(MOST_WINDOWS, recording.samples() / length);
        double[][] rows = new double[count * bins.length][2 * channels];
        double[] powers = new double[channels];
        new ShortTimeFourier(length, ShortTimeFourier.Taper.HANN)
                .spreadOver(recording, new Stretch(0, recording.samples()), count, (window, c, re, im) -> {
                    for (int b = 0; b < bins.length; b++) {
                        rows[window * bins.length + b][c] = re[bins[b]];
                        rows[window * bins.length + b][channels + c] = im[bins[b]];
                        powers[c] += re[bins[b]] * re[bins[b]] + im[bins[b]] * im[bins[b]];
                    }
                });
        Arrays.stream(rows)
                .forEach(row -> Arrays.setAll(
                        row, i -> powers[i % channels] > 0 ? row[i] / Math.sqrt(powers[i % channels]) : 0));
        return rows;
    }

    private static List<Loading> loadings(Recording recording, double[] axis, double cycles) {
        int count = axis.length / 2;
        double[] sizes = IntStream.range(0, count)
                .mapToDouble(c -> Math.hypot(axis[c], axis[count + c]))
                .toArray();
        int top = Vectors.greatestFirst(sizes).findFirst().orElseThrow();
        return Vectors.greatestFirst(sizes)
                .mapToObj(c -> {
                    double phase = Math.atan2(axis[count + c], axis[c]) - Math.atan2(axis[count + top], axis[top]);
                    return new Loading(
                            recording.channels().get(c).name(),
                            sizes[c] / sizes[top],
                            Math.IEEEremainder(phase, 2 * Math.PI) / (2 * Math.PI * cycles));
                })
                .toList();
    }
}
