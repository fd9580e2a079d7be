package org.specshift.domain;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units of voltage, as recorders spell them. */
public final class Volts {
    /** The last prefix is a micro sign that a wrong code page has garbled. */
    private static final Pattern UNIT = Pattern.compile("(?i)(|n|nano|m|milli|u|micro|[?\\P{ASCII}]{1,3}) ?V(olts?)?");

    private Volts() {}

    /** The volts in one of a unit; empty if it is no voltage. */
    public static OptionalDouble in(String unit) {
        Matcher parts = UNIT.matcher(unit.strip());
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                switch (parts.group(1).toLowerCase(Locale.ROOT)) {
                    case "" -> 1;
                    case "m", "milli" -> 1e-3;
                    case "n", "nano" -> 1e-9;
                    default -> 1e-6;
                });
    }

    /** Whether a unit is stated, and is not a voltage. */
    public static boolean excludes(String unit) {
        return in(unit).isEmpty() && !unit.matches("(?i)[-?. ]*|n/?a|none|unknown");
    }
}
