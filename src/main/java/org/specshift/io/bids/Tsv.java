package org.specshift.io.bids;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specshift.io.decode.Encodings;

/** A BIDS table. Each row maps the columns' names, in lower case, to its cells; "n/a" and empty cells are absent. */
record Tsv(String name, List<Map<String, String>> rows) {
    private static final int MOST_BYTES = 1 << 24;

    /** Fails where the table is not text, is too long, or lacks the column. */
    static Tsv read(Path path, String name, String required) throws IOException {
        if (Files.size(path) > MOST_BYTES) {
            throw new IOException("it is over 16 MB");
        }
        byte[] bytes = Files.readAllBytes(path);
        List<List<String>> lines = new String(bytes, Encodings.guess(bytes))
                .replace("\ufeff", "")
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> Stream.of(line.split("\t", -1))
                        .map(cell -> cell.strip().replaceFirst("^\"(.*)\"$", "$1"))
                        .toList())
                .toList();
        List<String> columns = lines.stream()
                .limit(1)
                .flatMap(List::stream)
                .map(cell -> cell.toLowerCase(Locale.ROOT))
                .toList();
        if (!columns.contains(required)) {
            throw new IOException("it has no column '" + required + "'");
        }
        return new Tsv(
                name, lines.stream().skip(1).map(cells -> row(columns, cells)).toList());
    }

    private static Map<String, String> row(List<String> columns, List<String> cells) {
        return IntStream.range(0, Math.min(columns.size(), cells.size()))
                .filter(i -> !cells.get(i).isEmpty() && !cells.get(i).equalsIgnoreCase("n/a"))
                .boxed()
                .collect(Collectors.toMap(columns::get, cells::get, (first, second) -> first));
    }
}
