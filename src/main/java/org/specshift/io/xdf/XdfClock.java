package org.specshift.io.xdf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.specshift.io.InputFile;

/** Turns one stream's stamps, taken in order, from the sender's clock to the recorder's. */
final class XdfClock {
    /** Offsets are measured every 5 s, so stamps lie up to about this far beyond the first or the last. */
    private static final double REACH_SECONDS = 15;
    /** Clocks drift by milliseconds; a step of this size means that one was reset. */
    private static final double RESET_SECONDS = 1;
    /** Beyond any clock, even one that counts milliseconds since 1970. */
    private static final double LATEST = 1e14;

    private final InputFile input;
    private final List<Line> lines = new ArrayList<>();
    private int current;
    private double previous = Double.NEGATIVE_INFINITY;

    /** At a time on the sender's clock, what must be added to get the recorder's. */
    record Offset(double time, double value) {}

    /** The offsets between two resets. */
    private record Line(double from, double to, double valueAtFrom, double drift) {
        /** Tukey's resistant line, since a busy network spoils single measurements. */
        static Line through(List<Offset> offsets) {
            int third = Math.max(1, offsets.size() / 3);
            List<Offset> early = offsets.subList(0, third);
            List<Offset> late = offsets.subList(offsets.size() - third, offsets.size());
            double span = median(late, Offset::time) - median(early, Offset::time);
            double drift = span > 0 ? (median(late, Offset::value) - median(early, Offset::value)) / span : 0;
            double from = offsets.get(0).time();
            return new Line(
                    from,
                    offsets.get(offsets.size() - 1).time(),
                    median(offsets, offset -> offset.value() - drift * (offset.time() - from)),
                    drift);
        }

        double distance(double stamp) {
            return Math.max(0, Math.max(from - stamp, stamp - to) - REACH_SECONDS);
        }

        private static double median(List<Offset> offsets, ToDoubleFunction<Offset> measure) {
            double[] sorted = offsets.stream().mapToDouble(measure).sorted().toArray();
            return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
        }
    }

    XdfClock(List<Offset> offsets, InputFile input) {
        this.input = input;
        int from = 0;
        for (int i = 1; i <= offsets.size(); i++) {
            if (i == offsets.size() || isReset(offsets.get(i - 1), offsets.get(i))) {
                lines.add(Line.through(offsets.subList(from, i)));
                from = i;
            }
        }
    }

    /** A jump in the offset alone is a bad measurement. */
    private static boolean isReset(Offset before, Offset after) {
        double elapsed = after.time() - before.time();
        return Math.abs(after.value() - before.value()) > RESET_SECONDS && (elapsed < 0 || elapsed > REACH_SECONDS);
    }

    double correct(double stamp) {
        double corrected = lines.isEmpty() ? stamp : stamp + offsetAt(stamp);
        if (!(Math.abs(corrected) < LATEST)) {
            throw input.damaged("it has a time stamp of " + corrected);
        }
        return corrected;
    }

    private double offsetAt(double stamp) {
        // A restarted clock may run through the same times again, so a step back counts as well as nearness.
        boolean steppedBack = stamp < previous - RESET_SECONDS;
        previous = stamp;
        while (current + 1 < lines.size()) {
            double nearer =
                    lines.get(current).distance(stamp) - lines.get(current + 1).distance(stamp);
            if (!(nearer > 0 || (nearer == 0 && steppedBack))) {
                break;
            }
            current++;
            steppedBack = false;
        }
        Line line = lines.get(current);
        return line.valueAtFrom() + line.drift() * (stamp - line.from());
    }
}
