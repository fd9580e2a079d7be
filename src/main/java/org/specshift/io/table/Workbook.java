package org.specshift.io.table;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.specshift.io.ImportOptions;
import org.specshift.io.InputFile;
import org.specshift.io.decode.Scratch;
import org.specshift.recording.InputException;
import org.specshift.recording.Source;

/** An xlsx sheet, written out as text so that it is read by the same rules as any table. */
public final class Workbook {
    private static final int ROWS_JUDGED = 400;
    /** A sheet with fewer rows of numbers than this is notes, if another has more. */
    private static final int FEWEST_ROWS = 20;

    /** In days. A smaller number in a time format is a time of day or a duration, not a date early in 1900. */
    private static final double LONGEST_DURATION = 7;

    /** Of a microsecond. */
    private static final long TICKS_A_DAY = 86_400_000_000L;

    private static final int MOST_ROWS = 1 << 20;

    /** The option's second spelling is the one for sheets. */
    private static final String SHEET_FLAG = ImportOptions.ITEM.flags().get(1);

    private Workbook() {}

    public static Source read(InputFile file, Scratch scratch) throws IOException {
        Path text = scratch.file("sheet");
        Path book = IsoCells.asText(file.path(), scratch);
        try (ReadableWorkbook workbook = new ReadableWorkbook(book.toFile(), new ReadingOptions(true, true));
                Writer out = Files.newBufferedWriter(text)) {
            write(choose(workbook, file), out, file);
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            throw file.damaged("the workbook cannot be read" + InputFile.detail(e));
        }
        return TableFormat.readConverted(text, file, file.options().with(ImportOptions.ITEM, null));
    }

    private static Sheet choose(ReadableWorkbook workbook, InputFile file) throws IOException {
        List<Sheet> sheets = workbook.getSheets().toList();
        if (file.options().find(ImportOptions.ITEM) == null) {
            Map<Sheet, Long> rows = new LinkedHashMap<>();
            for (Sheet sheet : sheets) {
                rows.put(sheet, sheet.getVisibility() == SheetVisibility.VISIBLE ? rowsOfNumbers(sheet) : -1);
            }
            long enough = Math.min(FEWEST_ROWS, Collections.max(rows.values()));
            sheets = sheets.stream()
                    .filter(sheet -> rows.getOrDefault(sheet, 0L) >= enough)
                    .toList();
        }
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        return sheets.get(names.indexOf(file.choose(names, "sheet", SHEET_FLAG)));
    }

    private static long rowsOfNumbers(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.limit(ROWS_JUDGED)
                    .filter(row -> holdsNumbers(cells(row)))
                    .count();
        }
    }

    private static void write(Sheet sheet, Writer out, InputFile file) throws IOException {
        int line = 1;
        int width = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                file.progress().checkCancelled();
                Row row = each.next();
                List<String> cells = cells(row);
                if (cells.isEmpty()) {
                    continue;
                }
                // Lines keep the rows' numbers, which messages cite.
                for (; line < Math.min(MOST_ROWS, row.getRowNum()); line++) {
                    out.write('\n');
                }
                // A sheet leaves out trailing empty cells, which would look like a row cut short.
                if (holdsNumbers(cells)) {
                    width = Math.max(width, cells.size());
                    cells.addAll(Collections.nCopies(width - cells.size(), ""));
                }
                out.write(TextRows.line(cells.stream()));
                line++;
            }
        }
    }

    private static boolean holdsNumbers(List<String> cells) {
        TextRows.Row row = new TextRows.Row(0, cells);
        return TableLayout.isData(row) || TableLayout.isObservation(row);
    }

    /** Up to the last that holds something: a cell that has only a style may lie thousands of columns on. */
    private static List<String> cells(Row row) {
        int count = row.getCellCount();
        while (count > 0
                && row.getOptionalCell(count - 1).map(Cell::getText).orElse("").isEmpty()) {
            count--;
        }
        return IntStream.range(0, count)
                .mapToObj(column ->
                        row.getOptionalCell(column).map(Workbook::text).orElse(""))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            if (!isDate(cell)) {
                return number.toString();
            }
            if (number.signum() >= 0 && number.doubleValue() < (showsDay(cell) ? 1 : LONGEST_DURATION)) {
                long ticks = Math.round(number.doubleValue() % 1 * TICKS_A_DAY) % TICKS_A_DAY;
                return LocalTime.ofNanoOfDay(ticks * (Duration.ofDays(1).toNanos() / TICKS_A_DAY))
                        .toString();
            }
            // Day numbers carry a time only to about a microsecond.
            return cell.asDate()
                    .plusNanos(500_000)
                    .truncatedTo(ChronoUnit.MILLIS)
                    .toString();
        }
        return cell.getType() == CellType.ERROR ? "" : cell.getText().replaceAll("\\R", " ");
    }

    private static boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return showsDay(cell)
                || (id >= 18 && id <= 21)
                || (id >= 45 && id <= 47)
                || format(cell).matches("(?i).*([hm]]?:[ms]|s]?\\.0).*");
    }

    private static boolean showsDay(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return (id >= 14 && id <= 17)
                || id == 22
                || (id >= 27 && id <= 36)
                || format(cell).matches("(?i).*[yd].*");
    }

    /** Less its literal text, colours and locale. Elapsed hours, minutes and seconds are in brackets too, and stay. */
    private static String format(Cell cell) {
        return Objects.requireNonNullElse(cell.getDataFormatString(), "")
                .replaceAll("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|\\\\.", "");
    }
}
