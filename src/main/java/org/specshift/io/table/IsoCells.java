package org.specshift.io.table;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.specshift.io.decode.Scratch;

/** Strict workbooks hold dates as ISO text in cells of type "d", which the library refuses. As plain text they are read. */
final class IsoCells {
    private static final Pattern TYPE = Pattern.compile("(?<=\\st=[\"'])d(?=[\"'])");
    private static final int CHUNK = 1 << 16;

    /** The bytes that the pattern looks at. */
    private static final int OVERLAP = 6;

    private IsoCells() {}

    /** The workbook itself, or a copy in which such cells are text. */
    static Path asText(Path book, Scratch scratch) throws IOException {
        try (ZipFile zip = new ZipFile(book.toFile())) {
            List<? extends ZipEntry> entries = zip.stream().toList();
            boolean found = false;
            for (ZipEntry entry : entries) {
                found = found || (isSheet(entry) && retype(zip, entry, OutputStream.nullOutputStream()));
            }
            if (!found) {
                return book;
            }
            Path copy = scratch.file("retyped.xlsx");
            try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
                out.setLevel(Deflater.BEST_SPEED);
                for (ZipEntry entry : entries) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    retype(zip, entry, out);
                }
            }
            return copy;
        }
    }

    private static boolean isSheet(ZipEntry entry) {
        return entry.getName().startsWith("xl/worksheets/");
    }

    /** Copies a part, and says whether it had such a cell. Latin-1 keeps every byte as it is. */
    private static boolean retype(ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
        boolean found = false;
        String held = "";
        try (InputStream in = zip.getInputStream(entry)) {
            for (byte[] bytes = in.readNBytes(CHUNK); bytes.length > 0; bytes = in.readNBytes(CHUNK)) {
                String text = held + new String(bytes, StandardCharsets.ISO_8859_1);
                if (isSheet(entry) && (text.contains("t=\"d\"") || text.contains("t='d'"))) {
                    found = true;
                    text = TYPE.matcher(text).replaceAll("str");
                }
                int done = Math.max(0, text.length() - OVERLAP);
                out.write(text.substring(0, done).getBytes(StandardCharsets.ISO_8859_1));
                held = text.substring(done);
            }
        }
        out.write(held.getBytes(StandardCharsets.ISO_8859_1));
        return found;
    }
}
