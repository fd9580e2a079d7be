package org.specshift.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specshift.recording.InputException;
import org.specshift.setting.Decimals;
import org.specshift.task.Progress;

/**
 * A file to read.
 *
 * @param name what messages call it
 * @param reading hears of each companion that is found
 */
public record InputFile(Path path, String name, ImportOptions options, Progress progress, Consumer<Path> reading) {
    /** Limits, far above real use, that keep a damaged or hostile file from taking the memory. */
    private static final int MOST_CHANNELS = 20_000;

    public InputFile at(Path other) {
        return new InputFile(other, name, options, progress, reading);
    }

    public InputException fault(String cause, String remedy) {
        return new InputException(name, cause, remedy);
    }

    public InputException damaged(String how) {
        return fault("The file is damaged: " + how + ".", "Export or copy it again.");
    }

    /** What a library said of a failure, in brackets after a space; empty if it said nothing. */
    public static String detail(Throwable failure) {
        if (failure.getCause() != null) {
            return detail(failure.getCause());
        }
        return failure.getMessage() == null ? "" : " (" + failure.getMessage() + ")";
    }

    public int requireChannels(double count) {
        if (!(count >= 1 && count <= MOST_CHANNELS)) {
            throw fault(
                    "It has, or claims, " + Decimals.of(Double.isFinite(count) ? count : 0, 12)
                            + " channels; from 1 to " + MOST_CHANNELS + " can be read.",
                    "Check the file and whether its channels are rows or columns (" + ImportOptions.ORIENTATION.flag()
                            + "), or export fewer channels.");
        }
        return (int) count;
    }

    public double requireRate(double rate) {
        if (!(rate > 1e-9 && rate < 1e12)) {
            throw damaged("its sampling rate is " + rate);
        }
        return rate;
    }

    /** The sheet, variable or file that the options name; otherwise the only one. */
    public String choose(List<String> items, String what, String flag) {
        String asked = options.find(ImportOptions.ITEM);
        List<String> matching = items.stream()
                .filter(item -> asked == null || item.equals(asked))
                .toList();
        if (matching.size() != 1) {
            throw InputException.unsure(
                    name,
                    asked == null
                            ? "It holds " + items.size() + " " + what + "s."
                            : "It holds no " + what + " '" + asked + "'.",
                    "Choose one (" + flag + "): " + items.stream().limit(30).collect(Collectors.joining(", ")) + ".");
        }
        return matching.get(0);
    }

    /**
     * A file beside this one, in any letter case. One with this file's own stem comes first, since a renamed or copied
     * set still states its old names.
     */
    public Optional<Path> companion(String stated, String... extensions) throws IOException {
        String stem = path.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        String statedName = stated.replaceAll(".*[/\\\\]", "");
        List<String> wanted = new ArrayList<>(List.of(stem + statedName.replaceFirst("^.*(?=\\.)", ""), statedName));
        Arrays.stream(extensions).forEach(extension -> wanted.add(stem + "." + extension));
        try (Stream<Path> listing = Files.list(path.toAbsolutePath().resolveSibling("."))) {
            List<Path> siblings = listing.filter(Files::isRegularFile).sorted().toList();
            Optional<Path> found = wanted.stream()
                    .flatMap(each -> siblings.stream()
                            .filter(sibling -> sibling.getFileName().toString().equalsIgnoreCase(each)))
                    .findFirst();
            found.ifPresent(reading);
            return found;
        }
    }
}
