package org.specshift.text;

import java.util.Locale;
import org.specshift.setting.Decimals;

/** Number formats for people. */
public final class Numbers {
    private Numbers() {}

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    public static String score(double score) {
        return fixed(score, 1);
    }

    public static String decibels(double change) {
        return String.format(Locale.ROOT, "%+.1f dB", change);
    }

    /** A fraction, to two digits, or three from 100% up. */
    public static String percent(double fraction) {
        return Decimals.of(100 * fraction, Math.abs(fraction) < 1 ? 2 : 3) + "%";
    }

    /** A false-alarm level, or a p-value. */
    public static String level(double level) {
        return level >= 1e-4
                ? Decimals.of(level, 2)
                : level < 1e-99 ? "below 1e-99" : String.format(Locale.ROOT, "%.0e", level);
    }
}
