package org.specshift.io.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.specshift.recording.InputException;

/** Writes a file whole or not at all. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Produces a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path target, String text) {
        write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path target, Content content) {
        if (Files.isDirectory(target)) {
            throw new InputException(target.toString(), "This is a folder.", "Give a file name.");
        }
        Path partial = target.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            try {
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW))) {
                    content.writeTo(out);
                }
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
            throw new InputException(
                    target.toString(),
                    "The file could not be written" + (reason == null ? "." : " (" + reason + ")."),
                    "Choose a folder that exists, has room and lets you write.");
        }
    }

    /** Refuses to write over a file that is being analysed. */
    public static void requireNotInput(Path target, List<Path> inputs) {
        for (Path input : inputs) {
            try {
                if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                    throw new InputException(target.toString(), "This is an input file.", "Choose another name.");
                }
            } catch (IOException e) {
                throw new InputException(target.toString(), "The file cannot be examined.", "Choose another name.");
            }
        }
    }

    /** The part of a file's name after its last dot, in lower case. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }
}
