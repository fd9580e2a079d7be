package org.specshift.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.specshift.io.write.AtomicFile;
import org.specshift.recording.InputException;
import org.specshift.task.Installation;

/** The simulated recordings that come with SpecShift. They are unpacked, so that they open and save as any file does. */
public final class Samples {
    private static final String FOLDER = "samples";

    private Samples() {}

    /** Empty if no sample has this name. */
    public static Optional<Path> unpacked(String name) {
        try (InputStream packed = name.matches("simulated-[a-z]+\\.[a-z]+")
                ? Samples.class.getResourceAsStream("/sample-data/" + name)
                : null) {
            if (packed == null) {
                return Optional.empty();
            }
            byte[] content = packed.readAllBytes();
            Path file = folder().resolve(name);
            if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
                AtomicFile.write(file, out -> out.write(content));
            }
            return Optional.of(file);
        } catch (IOException e) {
            throw new InputException(name, "The sample cannot be unpacked.", "Make room in your home folder.");
        }
    }

    /** The sample that was unpacked at a path, on this computer or another; empty for any other file. */
    static Optional<Path> at(String path) {
        List<String> parts = List.of(path.split("[/\\\\]", -1));
        return parts.size() > 1 && parts.get(parts.size() - 2).equals(FOLDER)
                ? unpacked(parts.get(parts.size() - 1))
                : Optional.empty();
    }

    private static Path folder() throws IOException {
        try {
            return Files.createDirectories(Installation.userFolder().resolve(FOLDER));
        } catch (IOException noHome) {
            return Files.createTempDirectory("specshift");
        }
    }
}
