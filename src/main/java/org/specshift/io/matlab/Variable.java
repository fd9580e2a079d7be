package org.specshift.io.matlab;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A value within a MAT file.
 *
 * @param path as MATLAB would write it: runs(2).data
 * @param holders the structs around it, from the innermost to the file itself
 */
record Variable(String path, MatValue value, List<MatValue.Struct> holders) {
    /** Structs and cells within one another. */
    private static final int DEEPEST = 4;
    /** A longer array lists events or the like, not recordings. */
    private static final int MOST_ELEMENTS = 1000;

    /** The arrays, the structures made for recordings, and the objects. */
    static List<Variable> allIn(MatValue.Struct root) {
        return new Variable("", root, List.of()).fields(root, DEEPEST).toList();
    }

    /** Fields of these names beside it, or beside what holds it; the nearest first. */
    Stream<Variable> beside(Pattern names) {
        return holders.stream()
                .flatMap(holder -> holder.fields().keySet().stream()
                        .filter(names.asMatchPredicate())
                        .map(name -> new Variable(name, holder.field(name), List.of())));
    }

    private Stream<Variable> within(int depth) {
        if (value instanceof MatValue.Struct struct && struct.count() > 1) {
            return elements(struct::element, "(", ")", depth);
        }
        if (EeglabSet.matches(value)
                || FieldTripRaw.matches(value)
                || value instanceof MatValue.Opaque
                || (value instanceof MatValue.Numbers array && array.size() > 1)) {
            return Stream.of(this);
        }
        if (value instanceof MatValue.Cells cells && depth > 0) {
            return elements(cells.cell(), "{", "}", depth - 1);
        }
        return value instanceof MatValue.Struct struct && depth > 0 ? fields(struct, depth) : Stream.empty();
    }

    private Stream<Variable> elements(IntFunction<MatValue> element, String open, String close, int depth) {
        return IntStream.range(0, Math.min(MOST_ELEMENTS, value.count()))
                .mapToObj(i -> new Variable(path + open + (i + 1) + close, element.apply(i), holders))
                .flatMap(each -> each.within(depth));
    }

    private Stream<Variable> fields(MatValue.Struct struct, int depth) {
        List<MatValue.Struct> around =
                Stream.concat(Stream.of(struct), holders.stream()).toList();
        return struct.fields().keySet().stream()
                .map(name -> new Variable(path.isEmpty() ? name : path + "." + name, struct.field(name), around))
                .flatMap(each -> each.within(depth - 1));
    }
}
