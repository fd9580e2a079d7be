package org.specshift.signal;

/** Finds where a signal stands still, as when it is lost, filled in or saturated. */
public final class Flatness {
    private Flatness() {}

    /** Whether a stretch holds so many equal samples in a row, which must be 2 or more. */
    public static boolean hasRun(double[] series, int from, int to, int needed) {
        // Any run that long covers one of these probes.
        for (int probe = from + needed / 2 - 1; probe + 1 < to; probe += needed / 2) {
            int first = probe;
            int last = probe;
            while (first > from && series[first - 1] == series[probe]) {
                first--;
            }
            while (last + 1 < to && series[last + 1] == series[probe]) {
                last++;
            }
            if (last - first + 1 >= needed) {
                return true;
            }
        }
        return false;
    }
}
