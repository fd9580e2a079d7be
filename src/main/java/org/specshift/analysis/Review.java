package org.specshift.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A reviewer's marks, which are laid over any detection. */
public record Review(List<Mark> marks) {
    public static final Review NONE = new Review(List.of());

    /** It takes the place of any mark with its id. A blank one only removes that. */
    public Review with(Mark mark) {
        return mark.isBlank()
                ? without(mark.id())
                : new Review(Stream.concat(without(mark.id()).marks.stream(), Stream.of(mark))
                        .sorted(Comparator.comparing(Mark::id))
                        .toList());
    }

    public Review without(String id) {
        return new Review(marks.stream().filter(mark -> !mark.id().equals(id)).toList());
    }

    /** The name, with a number after it if a mark has it already. */
    public String unusedId(String name) {
        return IntStream.iterate(1, copy -> copy + 1)
                .mapToObj(copy -> copy == 1 ? name : name + "." + copy)
                .filter(id -> marks.stream().noneMatch(mark -> mark.id().equals(id)))
                .findFirst()
                .orElseThrow();
    }

    /** For each finding, the mark that was made on it. Where either could belong to another, there is none. */
    Map<Integer, Mark> matching(List<Mark.Origin> found) {
        Map<Integer, List<Mark>> claims = new HashMap<>();
        for (Mark mark : marks) {
            Mark.Origin origin = mark.origin();
            int[] same = origin == null
                    ? new int[0]
                    : IntStream.range(0, found.size())
                            .filter(i -> origin.isSameAs(found.get(i)))
                            .toArray();
            int[] exact =
                    Arrays.stream(same).filter(i -> isExact(mark, found.get(i))).toArray();
            if (same.length == 1 || exact.length == 1) {
                claims.computeIfAbsent(exact.length == 1 ? exact[0] : same[0], unused -> new ArrayList<>())
                        .add(mark);
            }
        }
        Map<Integer, Mark> matched = new HashMap<>();
        claims.forEach((index, rivals) -> rivals.stream()
                .filter(mark -> rivals.size() == 1 || isExact(mark, found.get(index)))
                .findFirst()
                .ifPresent(mark -> matched.put(index, mark)));
        return matched;
    }

    private static boolean isExact(Mark mark, Mark.Origin found) {
        return Objects.requireNonNull(mark.origin()).place() == found.place();
    }
}
