package org.specshift.analysis;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The files that a source was read from, companions too, as they were when they were read. Safe on many threads. */
public final class SourceFiles implements Consumer<Path> {
    /** Stands for the checksum of a file that changed before it could be taken. No file has it. */
    private static final String CHANGED = "changed";

    private final Map<Path, String> stamps = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Map<Path, String> checksums = new ConcurrentHashMap<>();

    /** Notes a file that is about to be read. */
    @Override
    public void accept(Path file) {
        stamps.putIfAbsent(absolute(file), stamp(file));
    }

    public List<Path> paths() {
        return List.copyOf(stamps.keySet());
    }

    /**
     * Each file's SHA-256. Taking them reads every byte, so it waits until they are asked for; a file's size and time
     * show whether it is still the one that was read.
     */
    public Map<Path, String> checksums() {
        Map<Path, String> all = new LinkedHashMap<>();
        paths().forEach(file -> all.put(file, checksums.computeIfAbsent(file, this::checksum)));
        return all;
    }

    static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private String checksum(Path file) {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return stamp(file).equals(stamps.get(file))
                    ? HexFormat.of().formatHex(in.getMessageDigest().digest())
                    : CHANGED;
        } catch (IOException gone) {
            return CHANGED;
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String stamp(Path file) {
        try {
            return Files.size(file) + " " + Files.getLastModifiedTime(file);
        } catch (IOException gone) {
            return "";
        }
    }
}
