package org.specshift.signal.prepare;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.specshift.recording.Channel;
import org.specshift.recording.Recording;
import org.specshift.recording.RecordingView;
import org.specshift.signal.ComponentSeries;

/** Other channels on a recording's time axis. */
record Derived(Recording base, List<Channel> channels, List<String> notes, ComponentSeries.Reader reader)
        implements RecordingView {
    /** Values that stand still for this long were not measured, and must not be stirred into looking measured. */
    static final int STILL = 32;

    /** Where a series stands still. */
    static BitSet still(double[] series) {
        BitSet still = new BitSet();
        for (int from = 0, to = 0; from < series.length; from = to) {
            while (to < series.length && series[to] == series[from]) {
                to++;
            }
            still.set(from, to, to - from >= STILL);
        }
        return still;
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(base.warnings().stream(), notes.stream()).toList();
    }

    @Override
    public double[][] read(long start, int length) {
        return reader.read(start, length);
    }
}
