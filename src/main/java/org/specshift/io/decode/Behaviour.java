package org.specshift.io.decode;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.specshift.domain.Derivation;
import org.specshift.domain.Electrodes;
import org.specshift.recording.Source;

/** What a channel's values do, judged from short windows spread over the recording. */
enum Behaviour {
    /** It moves up and down, or never moves: a dead electrode is still an electrode. */
    SIGNAL,
    /** It holds each value for long, as triggers, switches and slow sensors do. */
    STEPS,
    /** It rises and hardly ever falls, as times and counters do. */
    CLOCK;

    private static final int WINDOWS = 8;
    private static final int WINDOW = 256;
    /** Fewer samples may rise or stand still by chance. */
    private static final int FEWEST_SAMPLES = 64;
    /** EEG changes at nearly every sample, and even a coarse converter changes at more than one in ten. */
    private static final int HOLD = 10;
    /** A counter of four bits falls once in 15 rises; EEG falls as often as it rises. */
    private static final int RISES_PER_FALL = 12;
    /** How far a channel that seems constant is searched for a rare pulse: over half an hour at 256 Hz. */
    private static final int SEARCHED = 1 << 19;

    /** The channels share a rate. */
    static List<Behaviour> of(Source source, int[] channels) {
        long samples = source.channels().get(channels[0]).samples();
        if (samples < FEWEST_SAMPLES) {
            return Collections.nCopies(channels.length, SIGNAL);
        }
        int length = (int) Math.min(WINDOW, samples);
        List<double[][]> windows = IntStream.range(0, WINDOWS)
                .mapToObj(w -> source.samples().read(channels, (samples - length) * w / (WINDOWS - 1), length))
                .toList();
        return IntStream.range(0, channels.length)
                .mapToObj(c -> of(windows.stream().map(window -> window[c]).toList(), source, channels[c]))
                .toList();
    }

    private static Behaviour of(List<double[]> windows, Source source, int channel) {
        long rises = windows.stream().mapToLong(window -> moves(window, 1)).sum();
        long falls = windows.stream().mapToLong(window -> moves(window, -1)).sum();
        if (!windows.stream().allMatch(Behaviour::holds)) {
            return rises > RISES_PER_FALL * falls ? CLOCK : SIGNAL;
        }
        if (varies(windows.stream().flatMapToDouble(Arrays::stream))) {
            return STEPS;
        }
        Source.Stored stored = source.channels().get(channel);
        if (Electrodes.isOnScalp(Derivation.of(stored.channel().name()).electrode())) {
            return SIGNAL;
        }
        double[] searched = source.read(channel, 0, (int) Math.min(SEARCHED, stored.samples()));
        return holds(searched) && varies(Arrays.stream(searched)) ? STEPS : SIGNAL;
    }

    private static boolean holds(double[] values) {
        return HOLD * (moves(values, 1) + moves(values, -1)) < values.length;
    }

    private static boolean varies(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        return range.getMax() > range.getMin();
    }

    private static int moves(double[] values, int direction) {
        int count = 0;
        for (int t = 1; t < values.length; t++) {
            count += direction * (values[t] - values[t - 1]) > 0 ? 1 : 0;
        }
        return count;
    }
}
