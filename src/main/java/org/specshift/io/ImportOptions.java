package org.specshift.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to do in place of the readers' guesses; null leaves a guess as it is. A format ignores what it has no use for.
 *
 * @param header the line of column names, from 1; 0 for none
 * @param timeColumn the name, or the number from 1, of the column of dates or times; "none" for no such column
 * @param item the MAT variable, the sheet, or the file within a zip
 */
public record ImportOptions(
        @Nullable Character separator,
        @Nullable Integer header,
        @Nullable String timeColumn,
        @Nullable String item,
        @Nullable Orientation orientation,
        @Nullable DateOrder dateOrder,
        @Nullable Decimal decimal,
        @Nullable Charset encoding) {

    public static final ImportOptions GUESSED = new ImportOptions(null, null, null, null, null, null, null, null);

    private static final Map<String, Character> SEPARATORS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "space", ' ', "bar", '|');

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

    public ImportOptions {
        if (header != null && header < 0) {
            throw new IllegalArgumentException("The header is a line's number, or 0 for none.");
        }
    }

    /** Reads a character, or its name. */
    public static char separator(String text) {
        Character named = SEPARATORS.get(text.toLowerCase(Locale.ROOT));
        if (named == null && !text.matches("[^\"\r\n]")) {
            throw new IllegalArgumentException(
                    "The separator is one character, or comma, semicolon, tab, space or bar.");
        }
        return named != null ? named : text.charAt(0);
    }

    public static Charset encoding(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("There is no encoding '" + name + "'. Try UTF-8 or windows-1250.", e);
        }
    }

    ImportOptions withoutItem() {
        return new ImportOptions(separator, header, timeColumn, null, orientation, dateOrder, decimal, encoding);
    }

    /** For a table that SpecShift wrote itself, from a sheet. */
    ImportOptions forTabs() {
        return new ImportOptions(
                '\t', header, timeColumn, null, orientation, dateOrder, decimal, StandardCharsets.UTF_8);
    }
}
