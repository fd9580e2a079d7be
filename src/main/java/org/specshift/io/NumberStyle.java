package org.specshift.io;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** How a table writes its numbers. */
enum NumberStyle {
    POINT("[+-]?\\d{1,3}([,' ]\\d{3})+(\\.\\d*)?", "[,' ]"),
    COMMA("[+-]?\\d{1,3}([.' ]\\d{3})+(,\\d*)?", "[.' ]");

    private static final int EXACT_DIGITS = 15;
    private static final Pattern MISSING =
            Pattern.compile("(?i)|na|n/a|#[a-z/0]+[!?]|#n/a( n/a)?|nan|null|none|<na>|[-–—.?]|--|[+-]?inf(inity)?");
    private static final Pattern SYMBOLS = Pattern.compile(
            "(?:US|[CAR]|HK|NZ)?\\p{Sc}|%|^(?:USD|EUR|GBP|CHF|JPY|CAD|AUD)|(?:USD|EUR|GBP|CHF|JPY|CAD|AUD|zł|kr|[µμu]V|(?<=\\s)s)$");

    private final Pattern grouped;
    private final String separators;

    NumberStyle(String grouped, String separators) {
        this.grouped = Pattern.compile(grouped);
        this.separators = separators;
    }

    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    /** The style that reads more of the cells. Where both read them all, semicolons between cells speak for commas. */
    static NumberStyle of(List<String> cells, char separator) {
        return COMMA.readable(cells) > POINT.readable(cells)
                        || (separator == ';' && ambiguous(cells).isPresent())
                ? COMMA
                : POINT;
    }

    /** A cell such as 1,234, if nothing in the others says whether its comma is decimal. */
    static Optional<String> ambiguous(List<String> cells) {
        return COMMA.readable(cells) != POINT.readable(cells)
                ? Optional.empty()
                : cells.stream()
                        .filter(cell -> cell.contains(",") && Math.abs(COMMA.parse(cell) - POINT.parse(cell)) > 0)
                        .findFirst();
    }

    long readable(List<String> cells) {
        return cells.stream().filter(cell -> !Double.isNaN(parse(cell))).count();
    }

    /** A number as programs write it, or NaN. */
    static double plain(String text) {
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

    /** The number in a cell, less currency and percent signs, or NaN. */
    double parse(String cell) {
        double quick = this == POINT ? plain(cell) : Double.NaN;
        if (!Double.isNaN(quick) || cell.isEmpty()) {
            return quick;
        }
        String text = SYMBOLS.matcher(cell)
                .replaceAll("")
                .replace('−', '-')
                .replaceAll("\\h", " ")
                .strip();
        if (text.startsWith("(") && text.endsWith(")")) {
            text = "-" + text.substring(1, text.length() - 1);
        } else if (text.endsWith("-")) {
            text = "-" + text.substring(0, text.length() - 1);
        }
        int thousands = text.length() > 1 ? "KMB".indexOf(text.charAt(text.length() - 1)) + 1 : 0;
        text = thousands > 0 ? text.substring(0, text.length() - 1) : text;
        if (grouped.matcher(text).matches() && !text.matches("[+-]?0.*")) {
            text = text.replaceAll(separators, "");
        }
        if (this == COMMA) {
            text = text.contains(".") ? "" : text.replace(',', '.');
        }
        return plain(text) * Math.pow(1000, thousands);
    }
}
