package org.specshift.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * One column of a dated table, for one key of a long table.
 *
 * @param key the cells that name it in a long table; else empty
 * @param headings one from each row of names, which may be empty
 * @param values one for each date of the whole table
 */
record Series(List<String> key, List<String> headings, double[] values) {
    List<String> labels() {
        return Stream.concat(key.stream(), headings.stream()).toList();
    }

    double[] known() {
        return Arrays.stream(values).filter(Double::isFinite).toArray();
    }

    /** Its distinct labels, of which a dash is none. */
    List<String> words() {
        return labels().stream()
                .filter(label -> !label.matches("-?"))
                .distinct()
                .toList();
    }

    String name() {
        return String.join(" ", words());
    }
}
