package org.specshift.io.decode;

import java.util.regex.Pattern;

/** Numbers as programs write them, and the words for a missing one. */
public final class PlainNumber {
    private static final int EXACT_DIGITS = 15;
    private static final Pattern MISSING =
            Pattern.compile("(?i)|na|n/a|#[a-z/0]+[!?]|#n/a( n/a)?|nan|null|none|<na>|[-–—.?]|--|[+-]?inf(inity)?");

    private PlainNumber() {}

    public static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    /** The number, or NaN. */
    public static double parse(String text) {
        double decimal = shortDecimal(text);
        if (!Double.isNaN(decimal)) {
            return decimal;
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && ".-+eE".indexOf(c) < 0) {
                return Double.NaN;
            }
        }
        try {
            double value = text.isEmpty() ? Double.NaN : Double.parseDouble(text);
            return BinarySamples.usable(value);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Up to 15 digits and their power of ten are both exact, so one division gives the nearest double. Else NaN. */
    private static double shortDecimal(String text) {
        boolean negative = text.startsWith("-");
        long digits = 0;
        int count = 0;
        long divisor = 0;
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && ++count <= EXACT_DIGITS) {
                digits = 10 * digits + (c - '0');
                divisor *= 10;
            } else if (c == '.' && divisor == 0) {
                divisor = 1;
            } else {
                return Double.NaN;
            }
        }
        double size = count == 0 ? Double.NaN : (double) digits / (double) Math.max(1, divisor);
        return negative ? -size : size;
    }
}
