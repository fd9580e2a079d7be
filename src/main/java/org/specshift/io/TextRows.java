package org.specshift.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.specshift.recording.InputException;
import org.specshift.task.Progress;

/** The rows of a text table, whatever its compression and encoding. */
record TextRows(Path file, String name) {
    private static final int HEAD = 1 << 18;

    /** Trimmed cells, and the line that they start on. */
    record Row(long line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        boolean isBlank() {
            return cells.stream().allMatch(String::isEmpty);
        }
    }

    /** Hands over rows until the visitor answers false. */
    void read(char separator, Progress progress, Predicate<Row> visitor) throws IOException {
        try (InputStream in = tracked(progress);
                CsvReader<CsvRecord> csv = CsvReader.builder()
                        .fieldSeparator(separator)
                        .skipEmptyLines(false)
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .allowExtraCharsAfterClosingQuote(true)
                        .ofCsvRecord(decoded(unpacked(new BufferedInputStream(in, 1 << 16))))) {
            for (CsvRecord record : csv) {
                List<String> cells = new ArrayList<>(record.getFieldCount());
                for (String field : record.getFields()) {
                    if (separator != ' ' || !field.isBlank()) {
                        cells.add(field.replace('\u00a0', ' ').trim());
                    }
                }
                if (!visitor.test(new Row(record.getStartingLineNumber(), cells))) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            progress.checkCancelled();
            throw new IOException(e.getMessage(), e);
        }
    }

    private InputStream tracked(Progress progress) throws IOException {
        double size = (double) Files.size(file);
        return new FilterInputStream(Files.newInputStream(file)) {
            private long done;

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                progress.checkCancelled();
                int count = super.read(bytes, offset, length);
                done += Math.max(0, count);
                progress.update("Reading", (double) done / size);
                return count;
            }
        };
    }

    private InputStream unpacked(BufferedInputStream in) throws IOException {
        in.mark(4);
        String magic = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        in.reset();
        if (magic.startsWith("\u001f\u008b")) {
            return new GZIPInputStream(in, 1 << 16);
        }
        if (!magic.equals("PK\3\4")) {
            return in;
        }
        ZipInputStream zip = new ZipInputStream(in);
        String table = onlyTable();
        ZipEntry entry = zip.getNextEntry();
        while (entry != null && !entry.getName().equals(table)) {
            entry = zip.getNextEntry();
        }
        return zip;
    }

    private String onlyTable() throws IOException {
        List<String> tables = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().matches("(?i)(?!__MACOSX).*\\.(csv|tsv|txt)")) {
                    tables.add(entry.getName());
                }
            }
        }
        if (tables.size() != 1) {
            throw new InputException(
                    name,
                    "This workbook or archive holds " + tables.size() + " text tables, not one.",
                    "Save or unpack the table as CSV.");
        }
        return tables.get(0);
    }

    private static Reader decoded(InputStream raw) throws IOException {
        BufferedInputStream in = new BufferedInputStream(raw);
        in.mark(HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.reset();
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset(head)));
        reader.mark(1);
        if (reader.read() != 0xfeff) {
            reader.reset();
        }
        return reader;
    }

    static Charset charset(byte[] head) {
        if (head.length >= 2 && ((head[0] == -1 && head[1] == -2) || (head[0] != 0 && head[1] == 0))) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.length >= 2 && ((head[0] == -2 && head[1] == -1) || (head[0] == 0 && head[1] != 0))) {
            return StandardCharsets.UTF_16BE;
        }
        boolean utf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
        return utf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }
}
