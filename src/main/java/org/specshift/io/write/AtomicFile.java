package org.specshift.io.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.specshift.recording.InputException;

/** Writes a file whole or not at all, and leaves what it replaces as it was in all but content. */
public final class AtomicFile {
    /** As many links in a row as Linux follows. */
    private static final int MOST_LINKS = 40;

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
        try {
            if (isStream(target)) {
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(target, StandardOpenOption.APPEND))) {
                    content.writeTo(out);
                }
            } else {
                replace(target, linkedTo(target), content);
            }
        } catch (IOException e) {
            String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
            throw new InputException(
                    target.toString(),
                    "The file could not be written" + (reason == null ? "." : " (" + reason + ")."),
                    "Choose a folder that exists, has room and lets you write.");
        }
    }

    /** Whether it is a pipe or a device, which can only be written into. Standard output is one even where it leads to a file. */
    public static boolean isStream(Path target) {
        return target.toAbsolutePath().toString().matches("/dev/std(out|err)|/dev/fd/.*|/proc/self/fd/.*")
                || (Files.exists(target) && !Files.isRegularFile(target) && !Files.isDirectory(target));
    }

    /** The part of a file's name after its last dot, in lower case. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** Where a write would land, whether or not a file is there yet. */
    static Path linkedTo(Path target) throws IOException {
        Path path = target.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links form a loop");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    private static void replace(Path named, Path file, Content content) throws IOException {
        PosixFileAttributeView view =
                Files.exists(file) ? Files.getFileAttributeView(file, PosixFileAttributeView.class) : null;
        PosixFileAttributes before = view == null ? null : view.readAttributes();
        // The mode is asked as well, since to an administrator every file is writable.
        if (Files.exists(file)
                && (!Files.isWritable(file)
                        || (before != null
                                && !PosixFilePermissions.toString(before.permissions())
                                        .contains("w")))) {
            throw new InputException(
                    named.toString(), "The file is read-only.", "Choose another name, or allow writing to it.");
        }
        Path partial = file.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (before != null) {
                    copyAccess(before, partial);
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel)) {
                    /** Some writers close the stream that they are given, and the file has yet to be forced to disk. */
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                };
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void copyAccess(PosixFileAttributes before, Path partial) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(partial, PosixFileAttributeView.class);
        Set<PosixFilePermission> mode = before.permissions();
        try {
            view.setGroup(before.group());
        } catch (FileSystemException notAMember) {
            // Another group must not inherit that one's rights.
            mode = mode.stream()
                    .filter(right -> !right.name().startsWith("GROUP"))
                    .collect(Collectors.toSet());
        }
        view.setPermissions(mode);
    }
}
