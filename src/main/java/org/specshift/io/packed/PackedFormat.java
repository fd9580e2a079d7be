package org.specshift.io.packed;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.specshift.io.Format;
import org.specshift.io.ImportOptions;
import org.specshift.io.InputFile;
import org.specshift.io.bids.Sidecars;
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
    /** A header names its files in its first lines. */
    private static final int HEADER_BYTES = 1 << 12;

    private static final Pattern READABLE =
            Pattern.compile("(?i).*\\.(csv|tsv|txt|edf|bdf|vhdr|ahdr|set|mat|npy|fif|xdf|xlsx)");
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
        try (Scratch scratch = new Scratch()) {
            return isGzip(file.path()) ? content.read(file.at(gunzip(file, scratch))) : readZip(file, scratch);
        }
    }

    public static boolean isGzip(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        }
    }

    public static Path gunzip(InputFile file, Scratch scratch) throws IOException {
        Path unpacked = scratch.file(prefix(file) + "data");
        try (InputStream in = Files.newInputStream(file.path())) {
            copy(new GZIPInputStream(in, 1 << 16), unpacked, allowed(file), file);
        }
        return unpacked;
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
            List<String> tables =
                    names.stream().filter(name -> name.endsWith(".tsv")).toList();
            Set<String> described = names.stream()
                    .flatMap(name -> sidecars(name, tables).stream())
                    .collect(Collectors.toSet());
            List<String> readable = names.stream()
                    .filter(READABLE.asMatchPredicate())
                    .filter(name -> !described.contains(name))
                    .toList();
            if (readable.isEmpty() && names.size() != 1) {
                throw file.fault(
                        "The archive holds no recording or table that can be read.", "Save the data as CSV or xlsx.");
            }
            // With one file there is nothing to choose, so the option can name a sheet or variable within it.
            String main = readable.size() > 1
                    ? file.choose(readable, "file", ImportOptions.ITEM.flag())
                    : readable.isEmpty() ? names.get(0) : readable.get(0);
            Path unpacked = scratch.file(safeName(file, main));
            long left = allowed(file) - copy(zip.getInputStream(zip.getEntry(main)), unpacked, allowed(file), file);
            for (String name : companions(main, unpacked, names)) {
                left -= copy(zip.getInputStream(zip.getEntry(name)), scratch.file(safeName(file, name)), left, file);
            }
            Map<String, Path> sidecars = new LinkedHashMap<>();
            for (String name : sidecars(main, tables)) {
                Path table = scratch.file("sidecar" + sidecars.size());
                left -= copy(zip.getInputStream(zip.getEntry(name)), table, left, file);
                sidecars.put(baseName(name), table);
            }
            return new Sidecars(sidecars)
                    .addTo(content.read(new InputFile(
                            unpacked,
                            file.name(),
                            readable.size() > 1 ? file.options().with(ImportOptions.ITEM, null) : file.options(),
                            file.progress(),
                            companion -> {})));
        }
    }

    /** For each kind of companion: the one with the header's stem, else one that the header names, else the only one. */
    private static List<String> companions(String main, Path unpacked, List<String> names) throws IOException {
        if (!main.matches("(?i).*\\.(vhdr|ahdr|set)")) {
            return List.of();
        }
        String header;
        try (InputStream in = Files.newInputStream(unpacked)) {
            header = new String(in.readNBytes(HEADER_BYTES), StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);
        }
        List<String> found = new ArrayList<>();
        for (String extension : List.of(".eeg", ".dat", ".seg", ".vmrk", ".amrk", ".fdt")) {
            List<String> kind = names.stream()
                    .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(extension)
                            && folder(name).equals(folder(main)))
                    .toList();
            Stream.of(
                            kind.stream()
                                    .filter(name -> name.equalsIgnoreCase(main.replaceFirst("\\.\\w+$", extension))),
                            kind.stream()
                                    .filter(name ->
                                            header.contains("=" + baseName(name).toLowerCase(Locale.ROOT))),
                            kind.stream().filter(name -> kind.size() == 1 && isUnclaimed(name, names)))
                    .flatMap(each -> each)
                    .findFirst()
                    .ifPresent(found::add);
        }
        return found;
    }

    /** Whether no other recording has this file's stem. */
    private static boolean isUnclaimed(String companion, List<String> names) {
        String stem = companion.replaceFirst("\\w+$", "");
        return names.stream()
                .noneMatch(
                        name -> name.startsWith(stem) && READABLE.matcher(name).matches());
    }

    private static List<String> sidecars(String entry, List<String> tables) {
        List<String> near = tables.stream()
                .filter(name -> folder(name).equals(folder(entry)))
                .map(PackedFormat::baseName)
                .toList();
        return Sidecars.of(baseName(entry), near).stream()
                .map(name -> folder(entry) + name)
                .toList();
    }

    private static String folder(String entry) {
        return entry.substring(0, entry.lastIndexOf('/') + 1);
    }

    private static String baseName(String entry) {
        return entry.substring(entry.lastIndexOf('/') + 1);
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
