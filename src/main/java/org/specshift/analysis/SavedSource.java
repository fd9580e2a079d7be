package org.specshift.analysis;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A source as it is stored.
 *
 * @param relative the way to it from the analysis
 * @param companions the SHA-256 of each other file that was read with it; version 1 has none
 */
record SavedSource(
        String path,
        String relative,
        String sha256,
        @Nullable List<String> companions) {

    /** The first source has all the companions, since files that are joined have none. */
    static List<SavedSource> of(List<String> names, SourceFiles files) {
        Map<Path, String> checksums = files.checksums();
        List<Path> named =
                names.stream().map(name -> SourceFiles.absolute(Path.of(name))).toList();
        List<String> companions = checksums.keySet().stream()
                .filter(file -> !named.contains(file))
                .map(checksums::get)
                .sorted()
                .toList();
        return named.stream()
                .map(file -> new SavedSource(
                        file.toString(),
                        "",
                        checksums.getOrDefault(file, ""),
                        file.equals(named.get(0)) ? companions : List.of()))
                .toList();
    }

    /** With the way to a file from an analysis. */
    SavedSource at(String name, Path analysis) {
        Path source = SourceFiles.absolute(Path.of(name));
        Path folder = SourceFiles.absolute(analysis).resolveSibling("");
        return new SavedSource(
                source.toString(),
                Objects.equals(source.getRoot(), folder.getRoot())
                        ? folder.relativize(source).toString().replace(File.separatorChar, '/')
                        : source.toString(),
                sha256,
                companions);
    }

    boolean hasContentOf(SavedSource now) {
        return sha256.equals(now.sha256) && (companions == null || companions.equals(now.companions));
    }

    /** It is sought from the analysis, then where it was, then beside the analysis, then among the samples; it may be in none. */
    String locate(Path analysis) {
        String name = path.replaceAll(".*[/\\\\]", "");
        return Stream.of(relative, path, name)
                .map(place -> analysis.toAbsolutePath().resolveSibling(place).normalize())
                .filter(Files::isRegularFile)
                .findFirst()
                .or(() -> Samples.at(path))
                .map(Path::toString)
                .orElse(path);
    }
}
