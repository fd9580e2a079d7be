package org.specshift.io.table;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the columns that say which series a row belongs to, in a table that has several rows for a date. */
final class LongKey {
    private static final Pattern NAME = Pattern.compile("(?i)<?(ticker|symbol|name|stock|code|asset)>?");

    /** A series has at least this many rows on average; a trade's number has one. */
    private static final int FEWEST_ROWS = 3;

    /** Whole numbers are a key only if the series fill this share of the dates. The sizes of trades fill next to none. */
    private static final double DENSE = 0.1;

    /** Within a day any key must fill most stamps, since a trade's side or venue can tell ticks apart by chance. */
    private static final double DENSE_WITHIN_A_DAY = 0.75;

    /** Keys of several columns are sought among this many. */
    private static final int MOST_COMBINED = 8;

    private final TableLayout layout;
    private final List<TextRows.Row> rows;
    private final List<LocalDateTime> dates;

    private LongKey(TableLayout layout, List<TextRows.Row> rows, List<LocalDateTime> dates) {
        this.layout = layout;
        this.rows = rows;
        this.dates = dates;
    }

    /** Whether a column could be part of a key: by its name, or as it holds text or whole numbers. */
    static boolean isPossible(TableLayout layout, int column) {
        List<String> cells = layout.filledCells(column);
        return isNamed(layout, column)
                || !layout.isNumeric(column)
                || (!cells.isEmpty()
                        && Field.named(layout.name(column)).isEmpty()
                        && cells.stream().allMatch(cell -> cell.matches("\\d+")));
    }

    /** The fewest columns under which no date repeats; failing that, the one that is named as a ticker, or none. */
    static List<Integer> find(
            TableLayout layout, List<Integer> possible, List<TextRows.Row> rows, List<LocalDateTime> dates) {
        List<Integer> named = possible.stream()
                .filter(column -> isNamed(layout, column))
                .limit(1)
                .toList();
        LongKey search = new LongKey(layout, rows, dates);
        if (search.separates(named)) {
            return named;
        }
        List<Integer> ranked = possible.stream()
                .filter(search::recurs)
                .sorted(Comparator.<Integer, Boolean>comparing(column -> !named.contains(column))
                        .thenComparing(layout::isNumeric)
                        .thenComparingInt(
                                column -> layout.usualRow().cell(column).length()))
                .limit(MOST_COMBINED)
                .toList();
        return IntStream.range(1, 1 << ranked.size())
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .map(set -> IntStream.range(0, ranked.size())
                        .filter(bit -> (set >> bit & 1) == 1)
                        .mapToObj(ranked::get)
                        .sorted()
                        .toList())
                .filter(key -> search.separates(key) && search.isDense(key))
                .findFirst()
                .orElse(named);
    }

    static List<String> of(TextRows.Row row, List<Integer> key) {
        return key.stream().map(row::cell).toList();
    }

    static boolean isNamed(TableLayout layout, int column) {
        return NAME.matcher(layout.name(column)).matches()
                && (!layout.isNumeric(column)
                        || layout.filledCells(column).stream().allMatch(cell -> cell.matches("\\d+")));
    }

    private boolean recurs(int column) {
        long count = count(List.of(column));
        return count > 1 && FEWEST_ROWS * count <= rows.size();
    }

    private long count(List<Integer> key) {
        return rows.stream().map(row -> of(row, key)).distinct().count();
    }

    private boolean isDense(List<Integer> key) {
        long count = count(key);
        int stamps = Set.copyOf(dates).size();
        boolean intraday =
                dates.stream().map(LocalDateTime::toLocalDate).distinct().count() < stamps;
        double least = intraday ? DENSE_WITHIN_A_DAY : key.stream().anyMatch(layout::isNumeric) ? DENSE : 0;
        return FEWEST_ROWS * count <= rows.size() && rows.size() > least * (double) count * stamps;
    }

    /** A few rows may be there twice; those are judged later, by their values. */
    private boolean separates(List<Integer> key) {
        Set<List<Object>> seen = new HashSet<>();
        int repeats = 0;
        for (int row = 0; row < rows.size() && 100 * repeats <= rows.size(); row++) {
            repeats += seen.add(List.of(dates.get(row), of(rows.get(row), key))) ? 0 : 1;
        }
        return 100 * repeats <= rows.size();
    }
}
