package org.specshift.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.io.ImportOptions;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;

class WorkbookTest {
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    @TempDir
    Path folder;

    /** A sheet with the columns Time and A, whose style 1 is the given format. */
    private Source open(String format, IntFunction<String> firstCell, String afterEachRow) throws IOException {
        String rows = IntStream.range(2, 202)
                .mapToObj(row -> "<row r='#'><c r='A#' s='1' %s</c><c r='B#'><v>%d</v></c>%s</row>"
                        .formatted(firstCell.apply(row - 2), row % 7, afterEachRow)
                        .replace("#", String.valueOf(row)))
                .collect(Collectors.joining());
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + RELATION
                        + "'><sheets><sheet name='S' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='" + RELATION
                        + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format
                        + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData><row r='1'><c r='A1' t='str'><v>Time</v></c><c r='B1' t='str'><v>A</v></c></row>"
                        + rows + "</sheetData></worksheet>");
        Path file = folder.resolve("a.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return TableFixture.open(ImportOptions.GUESSED, file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mm:ss.000", "[h]:mm:ss", "[ss].00", "hh:mm:ss AM/PM"})
    void aTimeFormatGivesTheRate(String format) throws IOException {
        try (Source source = open(format, row -> "><v>" + row / 512.0 / 86_400 + "</v>", "")) {
            assertThat(source.time()).isEqualTo(new TimeAxis.Rated(512));
        }
    }

    @Test
    void isoCellsAreDatesAndFarOffStylesAreNoColumns() throws IOException {
        try (Source source = open(
                "yyyy-mm-dd", row -> "t='d'><v>" + TableFixture.day(row) + "T00:00:00Z</v>", "<c r='XFD#' s='1'/>")) {
            assertThat(TableFixture.dates(source))
                    .hasSize(200)
                    .startsWith(TableFixture.day(0).atStartOfDay());
            assertThat(source.channels()).hasSize(1);
        }
    }
}
