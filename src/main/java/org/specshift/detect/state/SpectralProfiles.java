package org.specshift.detect.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.specshift.domain.Domain;
import org.specshift.recording.Recording;
import org.specshift.recording.Stretch;
import org.specshift.signal.Robust;
import org.specshift.signal.ShortTimeFourier;

/** In each of some narrow bands: every channel's power, and its coherency with the channel before it. */
final class SpectralProfiles {
    /** Two blocks resolve half a band. */
    private static final int BLOCKS_IN_WINDOW = 2;

    /** Enough for a standard error under half a decibel. */
    private static final int MOST_WINDOWS = 96;

    /** The fewest from which a standard error can be told. */
    private static final int FEWEST_WINDOWS = 3;

    /** A change of a half in coherency counts as much as a doubling of power. */
    private static final double DECIBELS_PER_COHERENCY = 6;

    /** Of a median, against that of a mean, for normal values. */
    private static final double MEDIAN_ERROR = 1.25;

    private final Recording recording;
    private final int length;
    private final List<int[]> bands = new ArrayList<>();

    SpectralProfiles(Recording recording) {
        this.recording = recording;
        Domain domain = recording.domain();
        double rate = recording.time().rate();
        length = (int) (BLOCKS_IN_WINDOW * domain.usualBlock(rate, recording.samples()));
        double top = domain.showsRhythms(rate) ? Math.min(0.5, Domain.EEG_TOP / rate) : 0.5;
        int first = 1;
        for (double edge : DoubleStream.concat(
                        Arrays.stream(domain.bandEdges(rate)).filter(each -> each < top), DoubleStream.of(top))
                .toArray()) {
            int end = (int) (edge * length + 1e-9) + 1;
            // Each band is halved where it has the bins, so that a rhythm which moves within it shows.
            for (int stop : new int[] {(first + end) / 2, end}) {
                if (stop - first >= 3) {
                    bands.add(IntStream.range(first, stop).toArray());
                    first = stop;
                }
            }
        }
    }

    Profile of(Stretch stretch) {
        long samples = stretch.to() - stretch.from();
        int channels = recording.channels().size();
        int count = (int) Math.min(MOST_WINDOWS, 2 * samples / length - 1);
        double[][] values = new double[bands.size() * (3 * channels - 2)][Math.max(0, count)];
        if (count >= FEWEST_WINDOWS) {
            double[][] previous = new double[2][length / 2 + 1];
            new ShortTimeFourier(length, ShortTimeFourier.Taper.HANN)
                    .spreadOver(recording, stretch, count, (window, channel, re, im) -> {
                        for (int b = 0; b < bands.size(); b++) {
                            double[] features = measure(bands.get(b), re, im, previous[0], previous[1]);
                            for (int f = 0; f < (channel == 0 ? 1 : 3); f++) {
                                values[b * (3 * channels - 2) + 3 * channel - f][window] = features[f];
                            }
                        }
                        System.arraycopy(re, 0, previous[0], 0, re.length);
                        System.arraycopy(im, 0, previous[1], 0, im.length);
                    });
        }
        double[] medians = Arrays.stream(values)
                .mapToDouble(each -> count < FEWEST_WINDOWS ? Double.NaN : Robust.median(each))
                .toArray();
        double[] errors = IntStream.range(0, medians.length)
                .mapToDouble(f -> MEDIAN_ERROR
                        * Robust.spread(
                                Arrays.stream(values[f])
                                        .map(value -> value - medians[f])
                                        .toArray(),
                                0,
                                values[f].length)
                        / Math.sqrt(count))
                .toArray();
        return new Profile(medians, errors, samples);
    }

    /** The power, then the real and imaginary coherency with another channel. NaN where either is flat. */
    private static double[] measure(int[] bins, double[] re, double[] im, double[] otherRe, double[] otherIm) {
        double power = 0;
        double otherPower = 0;
        double real = 0;
        double imaginary = 0;
        for (int bin : bins) {
            power += re[bin] * re[bin] + im[bin] * im[bin];
            otherPower += otherRe[bin] * otherRe[bin] + otherIm[bin] * otherIm[bin];
            real += re[bin] * otherRe[bin] + im[bin] * otherIm[bin];
            imaginary += im[bin] * otherRe[bin] - re[bin] * otherIm[bin];
        }
        double scale = DECIBELS_PER_COHERENCY / Math.sqrt(power * otherPower);
        return new double[] {power > 0 ? 10 * Math.log10(power) : Double.NaN, scale * real, scale * imaginary};
    }
}
