package org.specshift.io.table;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.specshift.domain.Electrodes;

/** The unit of a column or row of times: from its name, or else from its step. */
final class TimeUnits {
    static final double MILLISECOND = 1e-3;

    private static final Pattern TIME = Pattern.compile(
            "(?iu)(t|times?|time_?stamps?|sec(ond)?s?|zeit|temps|tiempo|elapsed([ _]?time)?)[ _/]*[(\\[]?(in )?"
                    + "([mnuµμ]?s|m?secs?|(milli|micro)?seconds)?[)\\]]?|time:[\\d.]+Hz");

    /** In seconds. */
    private static final Map<String, Double> UNITS = Map.of(
            "s|secs?|seconds?", 1.0,
            "ms|msecs?|millis(econds?)?", MILLISECOND,
            "[uµμ]s|microseconds?", 1e-6,
            "ns", 1e-9,
            "mins?|minutes?", 60.0,
            "h|hrs?|hours?", 3600.0);

    /** Steps between these, as milliseconds, give the rates of EEG: 20 kHz to 50 Hz. */
    private static final double SHORTEST_STEP = 0.05;

    private static final double LONGEST_STEP = 20;

    /** With no unit, a longer step is as likely a count, or days, as seconds. */
    private static final double LONGEST_IN_SECONDS = 0.5;

    /** The rounding of written times. */
    private static final double SLACK = 2e-3;

    private TimeUnits() {}

    static boolean namesTime(String name) {
        return TIME.matcher(name).matches();
    }

    /** Whether a name is one word that gives a fraction of a second, as "ms" does. That is a ticker too, so the values must also rise. */
    static boolean isBareUnit(String name) {
        return name.matches("[(\\[]?\\p{L}+[)\\]]?") && stated(name).orElse(1) < 1;
    }

    /** In seconds, the unit that ends a name, as in "Time (ms)" or "onset_s". */
    static OptionalDouble stated(String name) {
        String last = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .replaceAll("[)\\]]+$", "")
                .replaceAll(".*[ _/(\\[]", "");
        return UNITS.entrySet().stream()
                .filter(unit -> last.matches("(?iu)" + unit.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .findFirst();
    }

    /** Empty where the step could be in any unit, or a count. */
    static OptionalDouble guessed(double step, List<String> channels) {
        if (couldBeMilliseconds(step, channels) && step != 1 && (step >= LONGEST_IN_SECONDS || !isWhole(1 / step))) {
            return OptionalDouble.of(MILLISECOND);
        }
        return step > 0 && step < LONGEST_IN_SECONDS ? OptionalDouble.of(1) : OptionalDouble.empty();
    }

    /** Electrodes are sampled faster than such a step in seconds, and only recorders have rates such as 512 Hz. */
    static boolean couldBeMilliseconds(double step, List<String> channels) {
        return step >= SHORTEST_STEP
                && step <= LONGEST_STEP
                && (Electrodes.areNamedIn(channels)
                        || Math.abs(Math.IEEEremainder(Math.log(1000 / step), Math.log(2))) < SLACK);
    }

    static String doubt(double unit) {
        return unit == MILLISECOND
                ? "The times have no unit, and are read as milliseconds, which gives a usual rate. If that is wrong, give the rate (--rate)."
                : "The times have no unit, and are read as seconds. If they are milliseconds, give the rate (--rate).";
    }

    /** Times are written rounded, so a rate this near a whole number is that number. */
    static double rounded(double rate) {
        return Math.abs(rate - Math.rint(rate)) < 2e-4 * rate ? Math.rint(rate) : rate;
    }

    private static boolean isWhole(double rate) {
        return Math.abs(rate - Math.rint(rate)) < SLACK * rate;
    }
}
