package org.specshift.signal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.specshift.domain.Electrodes;
import org.specshift.recording.Channel;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.signal.ComponentSeries;

/** Channels against their average, or against their neighbours. Where a channel is flat, so is what is made of it. */
final class Montage {
    private static final List<String> CHAINS =
            List.of("FP1 F7 T7 P7 O1", "FP2 F8 T8 P8 O2", "FP1 F3 C3 P3 O1", "FP2 F4 C4 P4 O2", "FZ CZ PZ");

    private Montage() {}

    static Recording apply(Recording recording, Reference reference) {
        if (reference == Reference.AVERAGE) {
            if (recording.channels().size() < 2) {
                throw new InputException(
                        recording.name(), "One channel has no average reference.", "Choose more channels.");
            }
            return new Derived(recording, recording.channels(), List.of(), padded(recording, Montage::lessAverage));
        }
        List<String> names = recording.channels().stream()
                .map(channel -> Electrodes.plain(channel.name()))
                .toList();
        List<int[]> pairs = new ArrayList<>();
        for (String chain : CHAINS) {
            int[] links =
                    Arrays.stream(chain.split(" ", -1)).mapToInt(names::indexOf).toArray();
            IntStream.range(1, links.length)
                    .filter(i -> links[i - 1] >= 0 && links[i] >= 0)
                    .forEach(i -> pairs.add(new int[] {links[i - 1], links[i]}));
        }
        if (pairs.isEmpty()) {
            throw new InputException(
                    recording.name(),
                    "The bipolar montage needs neighbouring 10-20 channels, such as Fp1 and F7, and there are none.",
                    "Choose the stored or the average reference.");
        }
        List<Channel> all = recording.channels();
        return new Derived(
                recording,
                pairs.stream()
                        .map(pair -> new Channel(
                                Electrodes.bare(all.get(pair[0]).name()) + "-"
                                        + Electrodes.bare(all.get(pair[1]).name()),
                                all.get(pair[0]).unit()))
                        .toList(),
                pairs.size() < 18
                        ? List.of("The channels give " + pairs.size() + " of the bipolar montage's 18 pairs.")
                        : List.of(),
                padded(
                        recording,
                        window -> pairs.stream()
                                .map(pair -> difference(window[pair[0]], window[pair[1]]))
                                .toArray(double[][]::new)));
    }

    /** Reads enough around a window to tell a flat stretch, so that a sample is the same in every window. */
    private static ComponentSeries.Reader padded(Recording recording, UnaryOperator<double[][]> derive) {
        return (start, length) -> {
            int lead = (int) Math.min(start, Derived.STILL);
            int total = (int) Math.min(recording.samples() - start, length + (long) Derived.STILL) + lead;
            return Arrays.stream(derive.apply(recording.read(start - lead, total)))
                    .map(series -> Arrays.copyOfRange(series, lead, lead + length))
                    .toArray(double[][]::new);
        };
    }

    private static double[] difference(double[] one, double[] other) {
        BitSet still = Derived.still(one);
        still.or(Derived.still(other));
        return IntStream.range(0, one.length)
                .mapToDouble(t -> still.get(t) ? 0 : one[t] - other[t])
                .toArray();
    }

    private static double[][] lessAverage(double[][] window) {
        List<BitSet> still = Arrays.stream(window).map(Derived::still).toList();
        for (int t = 0; t < window[0].length; t++) {
            double sum = 0;
            int live = 0;
            for (int c = 0; c < window.length; c++) {
                if (!still.get(c).get(t)) {
                    sum += window[c][t];
                    live++;
                }
            }
            for (int c = 0; c < window.length; c++) {
                window[c][t] = still.get(c).get(t) ? 0 : window[c][t] - sum / live;
            }
        }
        return window;
    }
}
