package org.specshift.cli;

import org.jspecify.annotations.Nullable;
import org.specshift.io.ImportOptions;
import picocli.CommandLine.Option;

/** The flags that settle how a file is read. */
final class ImportFlags {
    @Option(
            names = "--separator",
            paramLabel = "CHAR",
            description = "A character, or comma, semicolon, tab, space or bar.")
    @Nullable
    String separator;

    @Option(names = "--header", paramLabel = "LINE", description = "The line of column names; 0 for none.")
    @Nullable
    Integer header;

    @Option(
            names = "--time-column",
            paramLabel = "NAME|N|none",
            description = "The column of dates, or of times in seconds.")
    @Nullable
    String timeColumn;

    @Option(
            names = {"--variable", "--sheet"},
            paramLabel = "NAME",
            description = "The MAT variable, the sheet, or the file in a zip.")
    @Nullable
    String item;

    @Option(names = "--orientation", paramLabel = "rows|columns", description = "Where a matrix has its channels.")
    ImportOptions.@Nullable Orientation orientation;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "Whether the day or the month comes first.")
    ImportOptions.@Nullable DateOrder dateOrder;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
    ImportOptions.@Nullable Decimal decimal;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text's encoding, such as windows-1250.")
    @Nullable
    String encoding;

    ImportOptions options() {
        return new ImportOptions(
                separator == null ? null : ImportOptions.separator(separator),
                header,
                timeColumn,
                item,
                orientation,
                dateOrder,
                decimal,
                encoding == null ? null : ImportOptions.encoding(encoding));
    }
}
