package org.specshift.io.packed;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.specshift.io.Format;
import org.specshift.io.ImportOptions;
import org.specshift.io.InputFile;
import org.specshift.io.decode.Scratch;
import org.specshift.io.table.Workbook;
import org.specshift.recording.Source;

/** Any other format within gzip or zip. A workbook is a zip too. */
public final class PackedFormat implements Format {
    private static final long MOST_BYTES = 64L << 30;
    /** Recordings pack by far less than this; only a file made to fill the disk packs by more. */
    private static final long MOST_RATIO = 200;

    private static final long ALWAYS_ALLOWED = 64L << 20;
    private static final int MOST_ENTRIES = 10_000;
    private static final Pattern READABLE = Pattern.compile("(?i).*\\.(csv|tsv|txt|edf|bdf|vhdr|set|mat|npy|xlsx)");
    private static final Pattern CLUTTER = Pattern.compile("(?i)(.*/)?(__MACOSX/|\\.[^./]|readme|licen[cs]e).*");

    private final AnyFormat content;

    /** Reads an unpacked file, whatever its format. */
    public interface AnyFormat {
        Source read(InputFile file) throws IOException;
    }

    public PackedFormat(AnyFormat content) {
        this.content = content;
    }

    @Override
    public boolean recognises(String head) {
        return head.startsWith("\u001f\u008b") || head.startsWith("PK\3\4");
    }

    @Override
    public Source read(InputFile file) throws IOException {
        if (file.path().getFileName().toString().startsWith("unpacked-unpacked-")) {
            throw file.fault("It is packed several times over.", "Unpack it first.");
        }
        try (Scratch scratch = new Scratch();
                BufferedInputStream in = new BufferedInputStream(Files.newInputStream(file.path()))) {
            in.mark(1);
            if (in.read() == 'P') {
                return readZip(file, scratch);
            }
            in.reset();
            Path unpacked = scratch.file(prefix(file) + "data");
            copy(new GZIPInputStream(in, 1 << 16), unpacked, allowed(file), file);
            return content.read(file.at(unpacked));
        }
    }

    private Source readZip(InputFile file, Scratch scratch) throws IOException {
        // Old archives name their files in a code page, which the default would refuse.
        try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > MOST_ENTRIES) {
                throw file.fault("It holds over " + MOST_ENTRIES + " files.", "Unpack the one that you need.");
            }
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory()
                            && !CLUTTER.matcher(entry.getName()).matches())
                    .toList();
            if (zip.getEntry("xl/workbook.xml") != null) {
                long left = allowed(file);
                for (ZipEntry entry : entries) {
                    left -= copy(zip.getInputStream(entry), scratch.file("part"), left, file);
                }
                return Workbook.read(file, scratch);
            }
            List<String> names = entries.stream().map(ZipEntry::getName).toList();
            List<String> readable =
                    names.stream().filter(READABLE.asMatchPredicate()).toList();
            if (readable.isEmpty() && names.size() != 1) {
                throw file.fault(
                        "The archive holds no recording or table that can be read.", "Save the data as CSV or xlsx.");
            }
            // With one file there is nothing to choose, so the option can name a sheet or variable within it.
            String main = readable.size() > 1
                    ? file.choose(readable, "file", ImportOptions.ITEM.flag())
                    : readable.isEmpty() ? names.get(0) : readable.get(0);
            long left = allowed(file);
            for (ZipEntry entry : entries) {
                if (entry.getName().equals(main) || isCompanion(entry.getName(), main)) {
                    left -= copy(zip.getInputStream(entry), scratch.file(safeName(file, entry.getName())), left, file);
                }
            }
            return content.read(new InputFile(
                    scratch.file(safeName(file, main)),
                    file.name(),
                    readable.size() > 1 ? file.options().with(ImportOptions.ITEM, null) : file.options(),
                    file.progress(),
                    unpacked -> {}));
        }
    }

    private static boolean isCompanion(String entry, String main) {
        return entry.matches("(?i).*\\.(eeg|dat|vmrk|fdt)")
                && entry.replaceFirst("\\.\\w+$", "").equals(main.replaceFirst("\\.\\w+$", ""));
    }

    /** Keeps only the extension, so that no entry's name can lead out of the folder. */
    private static String safeName(InputFile file, String entry) {
        return prefix(file) + "data" + (entry.matches(".*\\.\\w{1,8}") ? entry.substring(entry.lastIndexOf('.')) : "");
    }

    /** Counts the layers in the name. */
    private static String prefix(InputFile file) {
        return file.path().getFileName().toString().startsWith("unpacked-data") ? "unpacked-unpacked-" : "unpacked-";
    }

    private static long allowed(InputFile file) throws IOException {
        return Math.min(MOST_BYTES, Math.max(ALWAYS_ALLOWED, MOST_RATIO * Files.size(file.path())));
    }

    private static long copy(InputStream from, Path to, long allowed, InputFile file) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        try (from;
                OutputStream out = Files.newOutputStream(to)) {
            for (int count = from.read(buffer); count >= 0; count = from.read(buffer)) {
                file.progress().checkCancelled();
                total += count;
                if (total > allowed) {
                    throw file.fault(
                            "It unpacks to over " + MOST_RATIO + " times its size, or over 64 GB.",
                            "If you trust it, unpack it yourself and open the result.");
                }
                out.write(buffer, 0, count);
            }
        }
        return total;
    }
}
