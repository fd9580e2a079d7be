package org.specshift.detect.state;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.specshift.recording.Recording;
import org.specshift.recording.Stretch;
import org.specshift.signal.Line;
import org.specshift.signal.Robust;

/** Each series' level where it is flat, and its slope. */
final class LevelProfiles {
    /** A shift of one standard deviation counts as much as a doubling of power. */
    private static final double DECIBELS_PER_DEVIATION = 3;

    /** A segment that rises or falls by more standard deviations than this has no level of its own. */
    private static final double FLAT = 3;

    /** More would hardly steady a straight line. */
    private static final int MOST_ROWS = 512;

    /** Samples are read in so many runs, spread over a segment. */
    private static final int RUNS = 16;

    private LevelProfiles() {}

    static List<Profile> of(Recording recording, List<Stretch> stretches) {
        List<List<Fit>> lines =
                stretches.stream().map(stretch -> fit(recording, stretch)).toList();
        int series = recording.channels().size();
        double[] noise = IntStream.range(0, series)
                .mapToDouble(c -> Math.max(
                        Double.MIN_NORMAL,
                        Robust.median(lines.stream()
                                .mapToDouble(each -> each.get(c).deviation)
                                .toArray())))
                .toArray();
        return IntStream.range(0, stretches.size())
                .mapToObj(i -> {
                    long samples = stretches.get(i).to() - stretches.get(i).from();
                    double[] features = new double[2 * series];
                    for (int c = 0; c < series; c++) {
                        Fit line = lines.get(i).get(c);
                        boolean flat = !(Math.abs(line.slope) * (double) samples > FLAT * noise[c]);
                        features[2 * c] = flat ? DECIBELS_PER_DEVIATION * line.mean / noise[c] : Double.NaN;
                        // Slopes are compared by their ratio, as powers are.
                        features[2 * c + 1] = flat
                                ? 0
                                : Math.copySign(
                                        10 * Math.log10(Math.abs(line.slope) * (double) recording.samples() / noise[c]),
                                        line.slope);
                    }
                    return new Profile(features, new double[features.length], samples);
                })
                .toList();
    }

    private record Fit(double mean, double slope, double deviation) {}

    private static List<Fit> fit(Recording recording, Stretch stretch) {
        long samples = stretch.to() - stretch.from();
        int runs = samples <= MOST_ROWS ? 1 : RUNS;
        int length = (int) Math.min(samples, MOST_ROWS / runs);
        double[] times = new double[runs * length];
        double[][] values = new double[recording.channels().size()][times.length];
        for (int run = 0; run < runs; run++) {
            long start = run * (samples - length) / Math.max(1, runs - 1);
            double[][] window = recording.read(stretch.from() + start, length);
            for (int t = 0; t < length; t++) {
                times[run * length + t] = (double) (start + t);
            }
            for (int c = 0; c < values.length; c++) {
                System.arraycopy(window[c], 0, values[c], run * length, length);
            }
        }
        return Arrays.stream(values)
                .map(series -> {
                    Line line = Line.through(series.length, i -> times[i], i -> series[i]);
                    return new Fit(
                            line.mean(),
                            line.slope(),
                            series.length > 2 ? Math.sqrt(line.squares() / (series.length - 2)) : Double.NaN);
                })
                .toList();
    }
}
