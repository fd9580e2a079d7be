package org.specshift.detect.level;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.StageCache;
import org.specshift.recording.Recording;
import org.specshift.recording.RecordingView;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/** The course of every series of a recording, and the recording without them. */
final class Courses {
    /** A level on either side of a break. */
    static final int FEWEST_ROWS = 2 * Series.SHORTEST;

    /** Over all series. A larger recording is thinned, to keep within a few hundred megabytes. */
    private static final long MOST_VALUES = 1 << 22;

    private static final int WINDOW = 1 << 13;

    final Recording recording;
    final int shortest;

    /** By channel; none for a channel with too few values. */
    final Map<Integer, Course> byChannel = new TreeMap<>();

    /** For the stages of a method that runs on {@link #residuals}. */
    final StageCache cache = new StageCache();

    Courses(Recording recording, int shortestRows, double alpha, Progress progress) {
        this.recording = recording;
        int count = recording.channels().size();
        int step = (int) ((recording.samples() * count - 1) / MOST_VALUES + 1);
        shortest = Math.max(Series.SHORTEST, (shortestRows - 1) / step + 1);
        double[][] data = thinned(step, progress);
        BitSet filled = new BitSet();
        recording.filled().forEach(stretch -> filled.set((int) (stretch.from() / step), (int) (stretch.to() / step)));
        @Nullable Course[] courses = new Course[count];
        Parallel.forEach(count, "Seeking levels and trends", progress, channel -> {
            double[] values = data[channel];
            // A stretch is listed as filled if any channel was. In that channel, each value repeats a neighbour.
            int[] known = IntStream.range(0, values.length)
                    .filter(i -> !filled.get(i) || values[i] != values[i == 0 ? 1 : i - 1])
                    .toArray();
            if (known.length >= FEWEST_ROWS) {
                Series series = new Series(
                        Arrays.stream(known).map(i -> i * step).toArray(),
                        Arrays.stream(known).mapToDouble(i -> values[i]).toArray());
                courses[channel] = Course.of(series, shortest, Math.log(count / alpha));
            }
        });
        for (int channel = 0; channel < count; channel++) {
            Course course = courses[channel];
            if (course != null) {
                byChannel.put(channel, course);
            }
        }
    }

    /** Each series less its lines. Where a series stands still, so does what is left of it. */
    Recording residuals() {
        return new RecordingView() {
            @Override
            public Recording base() {
                return recording;
            }

            @Override
            public double[][] read(long start, int length) {
                double[][] window = recording.read(start, length);
                byChannel.forEach((channel, course) -> subtract(course, start, window[channel]));
                return window;
            }
        };
    }

    private static void subtract(Course course, long start, double[] values) {
        if (course.isExact()) {
            Arrays.fill(values, 0);
            return;
        }
        double[] fitted = course.fitted(start, values.length);
        double previous = Double.NaN;
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            values[i] = value == previous ? values[i - 1] : value - fitted[i];
            previous = value;
        }
    }

    private double[][] thinned(int step, Progress progress) {
        long samples = recording.samples();
        double[][] data = new double[recording.channels().size()][(int) ((samples - 1) / step + 1)];
        for (long start = 0; start < samples; start += WINDOW) {
            progress.checkCancelled();
            double[][] window = recording.read(start, (int) Math.min(WINDOW, samples - start));
            for (int c = 0; c < data.length; c++) {
                for (int i = Math.floorMod(-start, step); i < window[c].length; i += step) {
                    data[c][(int) ((start + i) / step)] = window[c][i];
                }
            }
        }
        return data;
    }
}
