package org.specshift.detect;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A range of frequencies in the recording's own terms: Hz, periods in rows for dated tables, or cycles per sample
 * where there is no rate. See {@link FrequencyScale}.
 *
 * @param name null for a range given by its ends
 */
public record Band(@Nullable String name, double low, double high) {
    static final List<Band> EEG = List.of(
            new Band("delta", 0, 4),
            new Band("theta", 4, 8),
            new Band("alpha", 8, 12),
            new Band("beta", 12, 30),
            new Band("gamma", 30, 45));
    static final List<Band> PERIODS =
            List.of(new Band("long", 20, Double.POSITIVE_INFINITY), new Band("medium", 5, 20), new Band("short", 2, 5));

    private static final Pattern RANGE = Pattern.compile("(\\d*\\.?\\d+)\\s*[-–]\\s*(\\d*\\.?\\d+)");

    public Band {
        if (!(low >= 0 && high > low)) {
            throw new IllegalArgumentException("A band runs from a lower number to a higher one, as in 4-8.");
        }
    }

    public static Band of(double low, double high) {
        return new Band(null, low, high);
    }

    /** Reads a name such as {@code theta}, or a range such as {@code 4-8}. */
    public static Band parse(String text) {
        Matcher range = RANGE.matcher(text.strip());
        if (range.matches()) {
            return of(Double.parseDouble(range.group(1)), Double.parseDouble(range.group(2)));
        }
        List<Band> named = Stream.concat(EEG.stream(), PERIODS.stream()).toList();
        return named.stream()
                .filter(band -> text.strip().equalsIgnoreCase(band.name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no band '" + text
                        + "'. Give a range such as 4-8, or one of "
                        + named.stream().map(Band::toString).collect(Collectors.joining(", ")) + "."));
    }

    /** The name, or else the range, as {@link #parse} reads it. */
    @Override
    public String toString() {
        return name != null ? name : plain(low, 6) + "-" + plain(high, 6);
    }

    static String plain(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : "∞";
    }
}
