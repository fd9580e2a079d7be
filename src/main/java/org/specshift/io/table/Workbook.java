package org.specshift.io.table;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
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

    private static final int MOST_ROWS = 1 << 20;

    /** The option's second spelling is the one for sheets. */
    private static final String SHEET_FLAG = ImportOptions.ITEM.flags().get(1);

    private Workbook() {}

    public static Source read(InputFile file, Scratch scratch) throws IOException {
        Path text = scratch.file("sheet");
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, true));
                Writer out = Files.newBufferedWriter(text)) {
            write(choose(workbook, file), out, file);
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            throw file.damaged("the workbook cannot be read" + InputFile.detail(e));
        }
        return new TableFormat()
                .read(new InputFile(
                        text,
                        file.name(),
                        file.options()
                                .with(ImportOptions.ITEM, null)
                                .with(ImportOptions.SEPARATOR, '\t')
                                .with(ImportOptions.ENCODING, StandardCharsets.UTF_8),
                        file.progress(),
                        unpacked -> {}));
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
                    .filter(row -> TableLayout.isData(new TextRows.Row(0, cells(row))))
                    .count();
        }
    }

    private static void write(Sheet sheet, Writer out, InputFile file) throws IOException {
        int line = 1;
        int width = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); line++) {
                file.progress().checkCancelled();
                Row row = each.next();
                // Lines keep the rows' numbers, which messages cite.
                for (; line < Math.min(MOST_ROWS, row.getRowNum()); line++) {
                    out.write('\n');
                }
                List<String> cells = cells(row);
                // A sheet leaves out trailing empty cells, which would look like a row cut short.
                if (TableLayout.isData(new TextRows.Row(line, cells))) {
                    width = Math.max(width, cells.size());
                    cells.addAll(Collections.nCopies(width - cells.size(), ""));
                }
                out.write(cells.stream()
                        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining("\t", "", "\n")));
            }
        }
    }

    private static List<String> cells(Row row) {
        return IntStream.range(0, row.getCellCount())
                .mapToObj(column ->
                        row.getOptionalCell(column).map(Workbook::text).orElse(""))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            if (!isDate(cell)) {
                return number.toString();
            }
            // Day numbers carry a time only to about a microsecond.
            LocalDateTime date = cell.asDate().plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS);
            return number.doubleValue() < 1 ? date.toLocalTime().toString() : date.toString();
        }
        return cell.getType() == CellType.ERROR ? "" : cell.getText().replaceAll("\\R", " ");
    }

    private static boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format =
                Objects.requireNonNullElse(cell.getDataFormatString(), "").replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "");
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || format.matches("(?i).*(y|d|h:m).*");
    }
}
