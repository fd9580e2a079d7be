package org.specshift.detect.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specshift.recording.Recording;
import org.specshift.recording.WindowBuffer;
import org.specshift.signal.Robust;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/**
 * The channels that carry a signal, each behind its filter.
 *
 * @param channels their indices in the recording
 */
record Whitened(Recording recording, int[] channels, List<Whitener> filters) {

    private static final int SAMPLES_PER_TAP = 25;
    private static final int STRETCH = 64;
    private static final int MOST_STRETCHES = 128;

    /** Samples, as stored and as filtered, both {@code [channel][sample]}. The stored ones begin earlier, by lead. */
    record Window(double[][] stored, int lead, double[][] white) {
        boolean isFlat(int channel, int from, int length) {
            return Whitener.isFlat(stored[channel], lead + from, lead + from + length);
        }
    }

    static Whitened of(Recording recording, Progress progress) {
        long samples = recording.samples();
        int order = (int) Math.min(recording.domain().autoregressiveOrder(), samples / SAMPLES_PER_TAP);
        int length = (int) Math.min(STRETCH, samples / 16);
        int count = (int) Math.min(MOST_STRETCHES, (samples - order) / length);
        List<double[][]> stretches = IntStream.range(0, count)
                .mapToObj(i -> recording.read(i * (samples - order - length) / (count - 1), order + length))
                .toList();
        List<Optional<Whitener>> fitted = Parallel.map(
                recording.channels().size(),
                "Surveying the channels",
                progress,
                channel -> Optional.ofNullable(Whitener.fit(
                        stretches.stream().map(stretch -> stretch[channel]).toList(), order)));
        return new Whitened(
                recording,
                IntStream.range(0, fitted.size())
                        .filter(c -> fitted.get(c).isPresent())
                        .toArray(),
                fitted.stream().flatMap(Optional::stream).toList());
    }

    int count() {
        return channels.length;
    }

    String name(int channel) {
        return recording.channels().get(channels[channel]).name();
    }

    /** The median power of the stored channels, relative to their unpredictable part. */
    double typicalPower(double cycles) {
        return Robust.median(
                filters.stream().mapToDouble(filter -> 1 / filter.gain(cycles)).toArray());
    }

    /** Reads into the same arrays again and again. One instance serves one thread. */
    interface Reader {
        Window read(long start, int length);
    }

    Reader reader() {
        WindowBuffer forStored = new WindowBuffer();
        WindowBuffer forWhite = new WindowBuffer();
        return (start, length) -> read(start, length, forStored, forWhite);
    }

    private Window read(long start, int length, WindowBuffer forStored, WindowBuffer forWhite) {
        int order = filters.get(0).order();
        int lead = (int) Math.min(order, start);
        double[][] all = recording.read(
                start - lead, lead == order ? lead + length : Math.max(lead + length, 2 * order), forStored);
        double[][] stored = new double[channels.length][];
        double[][] white = forWhite.window(channels.length, length);
        for (int c = 0; c < channels.length; c++) {
            stored[c] = all[channels[c]];
            if (lead == order) {
                filters.get(c).apply(stored[c], white[c]);
            } else {
                filterHead(filters.get(c), stored[c], lead, white[c]);
            }
        }
        return new Window(stored, lead, white);
    }

    /** The first samples have no past, so they are predicted from their future, which the same filter does. */
    private static void filterHead(Whitener filter, double[] stored, int lead, double[] white) {
        int order = filter.order();
        double[] reversed = new double[2 * order];
        Arrays.setAll(reversed, i -> stored[2 * order - 1 - i]);
        double[] head = new double[order];
        double[] rest = new double[stored.length - order];
        filter.apply(reversed, head);
        filter.apply(stored, rest);
        Arrays.setAll(white, i -> lead + i < order ? head[order - 1 - lead - i] : rest[lead + i - order]);
    }
}
