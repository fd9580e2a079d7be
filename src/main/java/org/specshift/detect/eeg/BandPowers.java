package org.specshift.detect.eeg;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Band;
import org.specshift.detect.Detector;
import org.specshift.detect.FrequencyScale;
import org.specshift.domain.Domain;
import org.specshift.recording.Recording;
import org.specshift.recording.Stretch;
import org.specshift.recording.WindowBuffer;
import org.specshift.signal.Fourier;
import org.specshift.signal.Robust;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/**
 * Each channel's power in each band, in decibels, in overlapping frames of a second. It is neither ranked nor whitened,
 * so it shows how large a change is. A spectrum here is {@code [band][channel]}, with NaN where there is no signal.
 */
final class BandPowers {
    /** In Hz: the clinical bands, with beta halved. Below the first lies drift, and above the last the mains. */
    private static final double[] EDGES = {0.5, 4, 8, 12, 20, 30, Domain.EEG_TOP};

    /** In Hz. Above this, muscle outweighs the brain at the scalp (Whitham et al. 2007). */
    static final double MUSCLE_FROM = 20;

    /** Frames in a second where they are cheap. With four, a Hann taper weighs all samples alike, wherever they fall. */
    private static final int FINEST = 4;

    /** They are cheap up to this many, counting each channel's. */
    private static final int FINE_CHANNEL_FRAMES = 60_000;

    /** Frames overlap by half or more until a recording has this many, a day at one in 2 s. It bounds the time. */
    private static final int MOST_FRAMES = 43_200;

    /** The same for frames times channels, which bounds the memory. */
    private static final int MOST_CHANNEL_FRAMES = 2_000_000;

    /** A quantile of this many frames errs by well under half a decibel. */
    private static final int MOST_SUMMARISED = 256;

    /** A channel that spends this share of a frame at its extremes is clipped; noise touches each once. */
    private static final double CLIPPED_SHARE = 0.05;

    /** A channel that stands still for this share of a frame has no spectrum there. */
    private static final double STILL_SHARE = 0.25;

    private static final int SAMPLES_PER_READ = 1 << 13;

    final Recording recording;
    final List<Band> bands;
    final int channels;
    final int frames;
    private final int length;
    private final int hop;
    private final int[][] bins;
    private final int[] muscleBins;

    /** By frame, then band and channel. */
    private final float[][] decibels;

    private final float[][] flatness;
    private final boolean[][] stuck;

    /** Of the chosen band alone, if there is one. */
    static BandPowers of(Detector.Request request, @Nullable Band chosen) {
        return request.cache()
                .get(
                        BandPowers.class,
                        String.valueOf(chosen),
                        () -> new BandPowers(request.recording(), chosen, request.progress()));
    }

    private BandPowers(Recording recording, @Nullable Band chosen, Progress progress) {
        this.recording = recording;
        channels = recording.channels().size();
        length = (int) Math.round(recording.time().rate());
        long finest =
                Math.min(length / 2, Math.max(length / FINEST, recording.samples() * channels / FINE_CHANNEL_FRAMES));
        hop = (int) Math.max(finest, recording.samples() / Math.min(MOST_FRAMES, MOST_CHANNEL_FRAMES / channels));
        frames = (int) Math.max(0, Math.floorDiv(recording.samples() - length, hop) + 1);
        FrequencyScale scale = FrequencyScale.of(recording);
        bands = divided(chosen).stream()
                .filter(band -> scale.binsWithin(band, length).length > 0)
                .toList();
        bins = bands.stream().map(band -> scale.binsWithin(band, length)).toArray(int[][]::new);
        muscleBins = scale.binsWithin(Band.of(MUSCLE_FROM, Domain.EEG_TOP), length);
        decibels = new float[frames][bands.size() * channels];
        flatness = new float[frames][channels];
        stuck = new boolean[frames][channels];
        measure(progress);
        blank(recording.filled());
        smoothToDecibels();
    }

    private static List<Band> divided(@Nullable Band chosen) {
        double[] edges = chosen == null
                ? EDGES
                : DoubleStream.concat(
                                DoubleStream.of(chosen.low(), chosen.high()),
                                Arrays.stream(EDGES)
                                        .skip(1)
                                        .filter(edge -> edge > chosen.low() && edge < chosen.high()))
                        .sorted()
                        .toArray();
        return IntStream.range(1, edges.length)
                .mapToObj(i -> Band.of(edges[i - 1], edges[i]))
                .toList();
    }

    private void measure(Progress progress) {
        int perRead = Math.max(1, SAMPLES_PER_READ / hop);
        Parallel.forEach(
                (frames + perRead - 1) / perRead, "Weighing the changes", progress, Meter::new, (meter, part) -> {
                    int first = part * perRead;
                    int count = Math.min(perRead, frames - first);
                    double[][] samples = recording.read((long) first * hop, (count - 1) * hop + length, meter.buffer);
                    for (int channel = 0; channel < channels; channel++) {
                        for (int frame = 0; frame < count; frame++) {
                            meter.measure(samples[channel], frame * hop, first + frame, channel);
                        }
                    }
                });
    }

    private void blank(List<Stretch> filled) {
        for (Stretch hole : filled) {
            for (int frame = frameAt(hole.from() - length / 2); frame < frameAt(hole.to() + length / 2); frame++) {
                Arrays.fill(decibels[frame], Float.NaN);
                Arrays.fill(stuck[frame], false);
            }
        }
    }

    /** A frame's power is averaged with that of the frames that it overlaps, by how much they do. */
    private void smoothToDecibels() {
        int reach = (length - 1) / hop;
        float[][] recent = new float[reach + 1][];
        for (int frame = 0; frame < frames; frame++) {
            float[] own = decibels[frame];
            recent[frame % recent.length] = own;
            float[] smooth = new float[own.length];
            double weights = 0;
            for (int other = Math.max(0, frame - reach); other <= Math.min(frames - 1, frame + reach); other++) {
                float[] powers = other <= frame ? recent[other % recent.length] : decibels[other];
                float weight = 1 - Math.abs(other - frame) * hop / (float) length;
                weights += weight;
                for (int i = 0; i < own.length; i++) {
                    smooth[i] += weight * (Float.isNaN(powers[i]) ? own[i] : powers[i]);
                }
            }
            for (int i = 0; i < own.length; i++) {
                smooth[i] = (float) Decibels.of(smooth[i] / weights);
            }
            decibels[frame] = smooth;
        }
    }

    double at(int frame, int band, int channel) {
        return decibels[frame][band * channels + channel];
    }

    /** Whether a channel is flat or clipped in a frame. */
    boolean isStuck(int frame, int channel) {
        return stuck[frame][channel];
    }

    /** Whether no channel has a signal in a frame. */
    boolean isBlank(int frame) {
        return IntStream.range(0, channels).allMatch(channel -> Double.isNaN(at(frame, 0, channel)));
    }

    /** The bands that lie within a range in Hz. */
    int[] bandsWithin(double low, double high) {
        return IntStream.range(0, bands.size())
                .filter(b -> bands.get(b).low() >= low && bands.get(b).high() <= high)
                .toArray();
    }

    /** The median spectrum. */
    double[][] typical(Stretch stretch) {
        int[] within = framesIn(stretch);
        double[] values = new double[within.length];
        double[][] spectrum = new double[bands.size()][channels];
        for (int feature = 0; feature < bands.size() * channels; feature++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = decibels[within[i]][feature];
            }
            spectrum[feature / channels][feature % channels] = Robust.medianInPlace(values);
        }
        return spectrum;
    }

    /** The median of the geometric over the arithmetic mean of muscle's range, in decibels. A rhythm lowers it. */
    double flatness(Stretch stretch, int channel) {
        return Decibels.of(Robust.median(Arrays.stream(framesIn(stretch))
                .mapToDouble(frame -> flatness[frame][channel])
                .toArray()));
    }

    /** The frames that are centred in a stretch, or fewer spread over a long one. */
    int[] framesIn(Stretch stretch) {
        int first = frameAt(stretch.from());
        int all = frameAt(stretch.to()) - first;
        int count = Math.min(all, MOST_SUMMARISED);
        return IntStream.range(0, count)
                .map(i -> first + (int) ((long) i * all / count))
                .toArray();
    }

    /** The first frame that is centred at or after a sample. */
    int frameAt(long sample) {
        return (int) Math.max(0, Math.min(frames, Math.floorDiv(sample - length / 2 + hop - 1, hop)));
    }

    /** Where a frame takes over from the one before it. */
    long sampleAt(int frame) {
        return frame <= 0
                ? 0
                : frame >= frames ? recording.samples() : Math.max(1, (long) frame * hop + (length - hop) / 2);
    }

    /** One at least. */
    int frames(double seconds) {
        return (int) Math.max(1, Math.round(seconds * length / hop));
    }

    Stretch whole() {
        return new Stretch(0, recording.samples());
    }

    long samples(double seconds) {
        return Math.round(seconds * length);
    }

    double seconds(Stretch stretch) {
        return (stretch.to() - stretch.from()) / (double) length;
    }

    /** One thread's tools. */
    private final class Meter {
        final WindowBuffer buffer = new WindowBuffer();
        private final Fourier fourier = new Fourier(length);
        private final double[] hann = IntStream.range(0, length)
                .mapToDouble(t -> 1 - Math.cos(2 * Math.PI * t / length))
                .toArray();
        private final double[] tapered = new double[length];
        private final double[] re = new double[fourier.bins()];
        private final double[] im = new double[fourier.bins()];

        void measure(double[] series, int offset, int frame, int channel) {
            double sum = series[offset];
            int repeats = 0;
            for (int t = offset + 1; t < offset + length; t++) {
                sum += series[t];
                repeats += series[t] == series[t - 1] ? 1 : 0;
            }
            double mean = sum / length;
            for (int t = 0; t < length; t++) {
                tapered[t] = (series[offset + t] - mean) * hann[t];
            }
            fourier.forward(tapered, 0, re, im);
            boolean repeating = repeats >= CLIPPED_SHARE * length;
            boolean still = repeating && longestRun(series, offset) >= STILL_SHARE * length;
            stuck[frame][channel] = still || (repeating && repeatsAtExtremes(series, offset) >= CLIPPED_SHARE * length);
            for (int band = 0; band < bins.length; band++) {
                decibels[frame][band * channels + channel] = still ? Float.NaN : (float) meanPower(bins[band]);
            }
            double level = meanPower(muscleBins);
            double product = 1;
            for (int bin : muscleBins) {
                product *= (re[bin] * re[bin] + im[bin] * im[bin]) / level;
            }
            flatness[frame][channel] = (float) Math.pow(product, 1.0 / muscleBins.length);
        }

        private double meanPower(int[] among) {
            double power = 0;
            for (int bin : among) {
                power += re[bin] * re[bin] + im[bin] * im[bin];
            }
            return power / among.length;
        }

        private int longestRun(double[] series, int offset) {
            int longest = 0;
            int run = 0;
            for (int t = offset + 1; t < offset + length; t++) {
                run = series[t] == series[t - 1] ? run + 1 : 0;
                longest = Math.max(longest, run);
            }
            return longest;
        }

        /** Counts runs of three, since coarse steps alone often give two alike at a crest. */
        private int repeatsAtExtremes(double[] series, int offset) {
            DoubleSummaryStatistics range =
                    Arrays.stream(series, offset, offset + length).summaryStatistics();
            int repeats = 0;
            for (int t = offset + 2; t < offset + length; t++) {
                boolean extreme = series[t] == range.getMin() || series[t] == range.getMax();
                repeats += extreme && series[t] == series[t - 1] && series[t] == series[t - 2] ? 1 : 0;
            }
            return repeats;
        }
    }
}
