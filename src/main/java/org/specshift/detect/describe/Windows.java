package org.specshift.detect.describe;

import org.specshift.recording.Recording;
import org.specshift.recording.Stretch;
import org.specshift.recording.WindowBuffer;
import org.specshift.signal.Flatness;
import org.specshift.signal.Fourier;
import org.specshift.signal.ShortTimeFourier;

/** Welch's windows over a stretch, for some channels only, and without those in which a channel stands still. */
record Windows(Recording recording, Stretch stretch, int length) {
    private static final int SAMPLES_PER_READ = 1 << 13;

    /** A run of equal samples over this share of a window is flat or saturated signal. */
    private static final double FLAT_SHARE = 0.25;

    /** Rounding gives shorter runs in a live signal. */
    private static final int FEWEST_FLAT = 8;

    /** They overlap by half, or so many at most are spread over the stretch. */
    int count(int most) {
        return (int) Math.max(0, Math.min(most, 2 * (stretch.to() - stretch.from()) / length - 1));
    }

    /** The visitor is given a channel's place among the chosen. */
    void visit(int[] channels, int most, ShortTimeFourier.Visitor visitor) {
        int count = count(most);
        long room = stretch.to() - stretch.from() - length;
        boolean overlapping = room <= (count - 1L) * length;
        Fourier fourier = new Fourier(length);
        WindowBuffer buffer = new WindowBuffer();
        double[] series = new double[length];
        double[] re = new double[fourier.bins()];
        double[] im = new double[fourier.bins()];
        double[][] read = {};
        Stretch held = new Stretch(0, 0);
        for (int window = 0; window < count; window++) {
            long start = stretch.from() + window * room / Math.max(1, count - 1);
            if (start + length > held.to()) {
                held = new Stretch(
                        start, Math.min(stretch.to(), start + length + (overlapping ? SAMPLES_PER_READ : 0)));
                read = recording.read(start, (int) (held.to() - start), buffer);
            }
            for (int c = 0; c < channels.length; c++) {
                System.arraycopy(read[channels[c]], (int) (start - held.from()), series, 0, length);
                if (!Flatness.hasRun(
                        series, 0, length, Math.min(length, Math.max(FEWEST_FLAT, (int) (FLAT_SHARE * length))))) {
                    fourier.forwardTapered(series, re, im);
                    visitor.accept(window, c, re, im);
                }
            }
        }
    }
}
