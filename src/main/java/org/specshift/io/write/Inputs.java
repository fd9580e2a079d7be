package org.specshift.io.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.specshift.recording.InputException;

/** The files that no output may replace. Safe on many threads. */
public final class Inputs {
    /** The parts of BrainVision and EEGLAB sets, which share a stem. */
    private static final Set<String> PARTS_OF_SETS = Set.of("vhdr", "ahdr", "vmrk", "amrk", "eeg", "dat", "set", "fdt");

    private final Set<Path> files = ConcurrentHashMap.newKeySet();

    public void add(Path file) {
        files.add(file);
    }

    /** A name that is no path is no file to protect. */
    public Inputs addNamed(List<String> names) {
        names.stream().filter(name -> name.indexOf(0) < 0).forEach(name -> add(Path.of(name)));
        return this;
    }

    /** Refuses one of them, under any name or link; or the other part of a set, which may not have been read yet. */
    public void requireNoneIs(Path target) {
        for (Path input : files) {
            boolean inSet = PARTS_OF_SETS.contains(AtomicFile.extension(input))
                    && PARTS_OF_SETS.contains(AtomicFile.extension(target));
            if (Files.exists(target)
                    && !AtomicFile.isStream(target)
                    && (areOne(target, input)
                            || (inSet && areOne(withoutExtension(target), withoutExtension(input))))) {
                throw new InputException(target.toString(), "This is an input file.", "Choose another name.");
            }
        }
    }

    /** Whether two names lead to one file, be it there yet or not. */
    public static boolean areOne(Path one, Path other) {
        try {
            return (Files.exists(one) && Files.exists(other))
                    ? Files.isSameFile(one, other)
                    : AtomicFile.linkedTo(one)
                            .normalize()
                            .equals(AtomicFile.linkedTo(other).normalize());
        } catch (IOException e) {
            throw new InputException(one.toString(), "The file cannot be examined.", "Choose another name.");
        }
    }

    private static Path withoutExtension(Path file) {
        return file.resolveSibling(file.getFileName().toString().replaceFirst("\\.[^.]*$", ""));
    }
}
