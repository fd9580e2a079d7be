package org.specshift.io.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.specshift.io.decode.PlainNumber;

/** How a table writes its numbers. */
enum NumberStyle {
    POINT("[+-]?\\d{1,3}([,' ]\\d{3})+(\\.\\d*)?", "[,' ]"),
    COMMA("[+-]?\\d{1,3}([.' ]\\d{3})+(,\\d*)?", "[.' ]");

    private static final Pattern SYMBOLS = Pattern.compile(
            "(?:US|[CAR]|HK|NZ)?\\p{Sc}|%|^(?:USD|EUR|GBP|CHF|JPY|CAD|AUD)|(?:USD|EUR|GBP|CHF|JPY|CAD|AUD|zł|kr|[µμu]V|(?<=\\s)s)$");

    private final Pattern grouped;
    private final String separators;

    NumberStyle(String grouped, String separators) {
        this.grouped = Pattern.compile(grouped);
        this.separators = separators;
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

    /** The number in a cell, less currency and percent signs, or NaN. */
    double parse(String cell) {
        double quick = this == POINT ? PlainNumber.parse(cell) : Double.NaN;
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
        return PlainNumber.parse(text) * Math.pow(1000, thousands);
    }
}
