package org.specshift.io;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.specshift.setting.Parameter;
import org.specshift.setting.Syntax;
import org.specshift.setting.Values;

/** What to do in place of the readers' guesses; null leaves a guess as it is. A format ignores what it has no use for. */
public record ImportOptions(Values values) {
    private static final Map<String, Character> SEPARATORS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "space", ' ', "bar", '|');

    public static final Parameter<Character> SEPARATOR = guessed(
                    "separator",
                    "Separator",
                    Syntax.of(
                                    "CHAR",
                                    ImportOptions::readSeparator,
                                    (Character mark) -> mark == '\t' ? "tab" : mark.toString())
                            .offering(List.of(',', ';', '\t', ' ', '|'), ImportOptions::nameOf))
            .help("What parts the cells of a row: a character, or comma, semicolon, tab, space or bar.");
    public static final Parameter<Integer> HEADER = guessed("header", "Header line", Syntax.whole("LINE"))
            .must("be a line's number, or 0 for none", line -> line >= 0)
            .help("The line of column names, from 1; 0 for none.");
    public static final Parameter<Decimal> DECIMAL = guessed(
                    "decimal",
                    "Decimal mark",
                    Syntax.oneOf(Decimal.values(), mark -> mark == Decimal.POINT ? "Point: 1.5" : "Comma: 1,5"))
            .help("The decimal mark.");
    public static final Parameter<String> TIME_COLUMN = guessed(
                    "time-column", "Time column", Syntax.text("NAME|N|none"))
            .help("The column of dates, or of times in seconds: its name, its number from 1, or none.");
    public static final Parameter<DateOrder> DATE_ORDER = guessed(
                    "date-order",
                    "Dates",
                    Syntax.oneOf(DateOrder.values(), order -> order == DateOrder.DMY ? "Day first" : "Month first"))
            .help("Whether the day or the month comes first.");
    public static final Parameter<String> ITEM = guessed("variable", "Sheet, variable or stream", Syntax.text("NAME"))
            .alsoCalled("sheet")
            .help("The MAT variable, the sheet, the XDF stream, or the file in a zip.");
    public static final Parameter<Orientation> ORIENTATION = guessed(
                    "orientation",
                    "Channels are",
                    Syntax.oneOf(Orientation.values(), way -> way == Orientation.ROWS ? "Rows" : "Columns"))
            .help("Where a matrix has its channels.");
    public static final Parameter<Charset> ENCODING = guessed(
                    "encoding", "Encoding", Syntax.of("NAME", ImportOptions::readEncoding, Charset::name))
            .help("The text's encoding, such as windows-1250.");

    public static final Parameter<Roles> ROLES = guessed(
                    "roles", "Column roles", Syntax.of("NAME=ROLE,...", Roles::parse, Roles::text))
            .help("What columns hold: time, price, yield, return, level, or left-out.");

    public static final List<Parameter<?>> PARAMETERS =
            List.of(SEPARATOR, HEADER, DECIMAL, TIME_COLUMN, DATE_ORDER, ITEM, ORIENTATION, ENCODING, ROLES);
    public static final ImportOptions GUESSED = new ImportOptions(Values.NONE);

    /** Where a matrix has its channels. */
    public enum Orientation {
        ROWS,
        COLUMNS
    }

    public enum DateOrder {
        DMY,
        MDY
    }

    public enum Decimal {
        POINT,
        COMMA
    }

    public <T> ImportOptions with(Parameter<T> parameter, @Nullable T value) {
        return new ImportOptions(values.with(parameter, value));
    }

    public <T> @Nullable T find(Parameter<T> parameter) {
        return values.find(parameter);
    }

    public Roles roles() {
        return Objects.requireNonNullElse(find(ROLES), Roles.NONE);
    }

    private static <T> Parameter.Builder<T> guessed(String id, String label, Syntax<T> syntax) {
        return Parameter.of(id, label, syntax).whenUnset("guess");
    }

    private static Character readSeparator(String text) {
        String name = text.equals("\\t") ? "tab" : text.toLowerCase(Locale.ROOT);
        if (!SEPARATORS.containsKey(name) && !text.matches("[^\"\r\n]")) {
            throw new IllegalArgumentException("must be one character, or comma, semicolon, tab, space or bar.");
        }
        return SEPARATORS.getOrDefault(name, text.charAt(0));
    }

    private static String nameOf(Character separator) {
        return SEPARATORS.entrySet().stream()
                .filter(named -> named.getValue().equals(separator))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    private static Charset readEncoding(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("cannot be '" + name + "'. Try UTF-8 or windows-1250.", e);
        }
    }
}
