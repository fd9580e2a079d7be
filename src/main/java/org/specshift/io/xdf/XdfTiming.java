package org.specshift.io.xdf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.specshift.io.InputFile;
import org.specshift.recording.Annotation;
import org.specshift.recording.TimeAxis;
import org.specshift.setting.Decimals;

/**
 * An even time axis fitted to a stream's stamps: lines of one slope, with a gap between each and the next.
 *
 * @param shifts what turns the recorder's time into the axis's, at some of the recorder's times; never empty
 * @param breaks the gaps and joins
 */
record XdfTiming(TimeAxis.Rated axis, NavigableMap<Double, Double> shifts, List<Annotation> breaks) {
    /** A step between stamps may be a gap if it is this many times the longest usual one. */
    private static final double GAP_FACTOR = 3;
    /** A busy computer delays stamps by up to about this, with no sample lost. */
    private static final double SHORTEST_GAP_SECONDS = 0.1;

    private static final int MOST_RUNS = 100_000;
    /** Stamps that miss the stated rate by this factor are not seconds. */
    private static final double IMPLAUSIBLE_FACTOR = 10;
    /** Crystals keep their rate ten times better than this. */
    private static final double NOTABLE_RATE_ERROR = 1e-3;
    /** Enough to keep a day's times to a few milliseconds. */
    private static final MathContext RATE_DIGITS = new MathContext(8);

    /** The mean of this many stamps, a few seconds' worth, is free of jitter but follows a wandering rate. */
    private static final int STAMPS_PER_MEAN = 1024;

    /** Samples with no long step between their stamps, and the sums that fit a line to them. */
    private static final class Run {
        private final long first;
        private double count;
        private double meanTime;
        private double comoment;
        private final List<Double> localMeans = new ArrayList<>();
        private double localSum;

        Run(long first) {
            this.first = first;
        }

        void add(double time) {
            count++;
            meanTime += (time - meanTime) / count;
            comoment += count / 2 * (time - meanTime);
            localSum += time;
            if (count % STAMPS_PER_MEAN == 0) {
                localMeans.add(localSum / STAMPS_PER_MEAN);
                localSum = 0;
            }
        }

        double squares() {
            return count * (count * count - 1) / 12;
        }

        double start(double rate) {
            return meanTime - (count - 1) / 2 / rate;
        }
    }

    static XdfTiming fit(XdfSamples samples, List<String> warnings) {
        double longStep = Math.max(SHORTEST_GAP_SECONDS, GAP_FACTOR * samples.longestUsualStep());
        List<Run> runs = runs(samples, longStep);
        double measured = runs.stream().mapToDouble(Run::squares).sum()
                / runs.stream().mapToDouble(run -> run.comoment).sum();
        double stated = samples.stream().statedRate();
        if (stated > 0 && !(measured > stated / IMPLAUSIBLE_FACTOR && measured < stated * IMPLAUSIBLE_FACTOR)) {
            warnings.add("The time stamps do not fit the stated " + Decimals.of(stated, 6)
                    + " Hz. That rate is used, so gaps are not found and markers may be misplaced.");
            double origin = firstTime(samples);
            return new XdfTiming(
                    new TimeAxis.Rated(stated, samples.file().start(), List.of()),
                    new TreeMap<>(Map.of(origin, -origin)),
                    List.of());
        }
        double rate = rate(samples, samples.file().input().requireRate(measured), warnings);
        return alongRuns(runs, rate, longStep / 2, samples.file().start(), warnings);
    }

    /** Where a time of the recorder lies on the axis: beside the samples that were stamped then, if the rate wanders. */
    double onset(double time) {
        Map.Entry<Double, Double> before = Objects.requireNonNullElse(shifts.floorEntry(time), shifts.firstEntry());
        Map.Entry<Double, Double> after = Objects.requireNonNullElse(shifts.ceilingEntry(time), shifts.lastEntry());
        double span = after.getKey() - before.getKey();
        double share = span > 0 ? (time - before.getKey()) / span : 0;
        return time + before.getValue() + share * (after.getValue() - before.getValue());
    }

    private static double firstTime(XdfSamples samples) {
        XdfWalk walk = new XdfWalk(samples.file(), samples.stream());
        walk.next();
        return new XdfClock(samples.stream().offsets(), samples.file().input()).correct(walk.stamp());
    }

    private static List<Run> runs(XdfSamples samples, double longStep) {
        InputFile input = samples.file().input();
        XdfClock clock = new XdfClock(samples.stream().offsets(), input);
        XdfWalk walk = new XdfWalk(samples.file(), samples.stream());
        List<Run> runs = new ArrayList<>();
        double previous = 0;
        for (long sample = 0; walk.next(); sample++) {
            input.progress().checkCancelled();
            double time = clock.correct(walk.stamp());
            if (sample == 0 || Math.abs(time - previous) > longStep) {
                runs.add(new Run(sample));
            }
            if (runs.size() > MOST_RUNS) {
                throw input.fault(
                        "Its time stamps jump over " + MOST_RUNS + " times.", "Export the stream at an even rate.");
            }
            runs.get(runs.size() - 1).add(time);
            previous = time;
        }
        return runs;
    }

    /** The stated rate stands if it puts no sample off by half a step. */
    private static double rate(XdfSamples samples, double measured, List<String> warnings) {
        double stated = samples.stream().statedRate();
        double error = Math.abs(stated / measured - 1);
        if (stated > 0 && error * samples.count() < 0.5) {
            return stated;
        }
        if (error > NOTABLE_RATE_ERROR) {
            warnings.add("The stream states " + (stated > 0 ? Decimals.of(stated, 6) + " Hz" : "no regular rate")
                    + ". Its samples are taken as evenly spaced at " + Decimals.of(measured, 6)
                    + " Hz, which its time stamps give.");
        }
        return BigDecimal.valueOf(measured).round(RATE_DIGITS).doubleValue();
    }

    /** A late packet makes a long step too, but the stamps then catch up. Only a delay that lasts is a gap. */
    private static XdfTiming alongRuns(
            List<Run> runs, double rate, double shortestGap, @Nullable LocalDateTime start, List<String> warnings) {
        double origin = runs.get(0).start(rate);
        List<TimeAxis.Resumption> resumptions = new ArrayList<>();
        List<Annotation> breaks = new ArrayList<>();
        double missed = 0;
        double wentBack = 0;
        for (Run run : runs) {
            double expected = run.first / rate + missed;
            double delay = run.start(rate) - origin + wentBack - expected;
            if (delay > shortestGap) {
                breaks.add(Annotation.gap(expected, delay));
                resumptions.add(new TimeAxis.Resumption(run.first, expected + delay));
                missed += delay;
            } else if (delay < -shortestGap) {
                breaks.add(Annotation.join(expected));
                wentBack -= delay;
            }
        }
        if (wentBack > 0) {
            warnings.add(
                    "The time stamps go back, and no clock offset explains it. Markers after a join may be misplaced.");
        }
        TimeAxis.Rated axis = new TimeAxis.Rated(rate, start, resumptions);
        NavigableMap<Double, Double> shifts = wentBack > 0 ? new TreeMap<>() : shifts(runs, axis);
        if (shifts.isEmpty()) {
            shifts.put(origin, -origin);
        }
        return new XdfTiming(axis, shifts, breaks);
    }

    private static NavigableMap<Double, Double> shifts(List<Run> runs, TimeAxis.Rated axis) {
        NavigableMap<Double, Double> shifts = new TreeMap<>();
        for (Run run : runs) {
            double middle = run.first + (STAMPS_PER_MEAN - 1) / 2.0;
            for (double time : run.localMeans) {
                shifts.put(time, axis.seconds(middle) - time);
                middle += STAMPS_PER_MEAN;
            }
        }
        return shifts;
    }
}
