package org.specshift.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A column of dates and the columns of numbers that it dates. Most tables are one group; a terminal's export has one
 * for each instrument.
 *
 * @param title what stands above the whole group; empty if the columns' own headings say all
 */
record DateGroup(DateColumn dates, List<Integer> columns, List<String> title) {

    static List<DateGroup> of(TableLayout layout, DateColumn first) {
        List<DateColumn> starts = new ArrayList<>(List.of(first));
        for (int column = first.index() + 1; column < layout.width(); column++) {
            int last = starts.get(starts.size() - 1).index();
            if (layout.holdsDates(column, false)
                    && !numbers(layout, starts, last, column).isEmpty()
                    && isOwn(layout, first, column)) {
                DateColumn.at(layout, column).ifPresent(starts::add);
            }
        }
        List<Integer> edges = Stream.of(
                        Stream.of(0), starts.stream().skip(1).map(DateColumn::index), Stream.of(layout.width()))
                .flatMap(part -> part)
                .toList();
        List<List<Integer>> columns = IntStream.range(0, starts.size())
                .mapToObj(i -> numbers(layout, starts, edges.get(i), edges.get(i + 1)))
                .toList();
        if (starts.size() == 1 || columns.stream().anyMatch(List::isEmpty)) {
            return List.of(new DateGroup(first, numbers(layout, starts, 0, layout.width()), List.of()));
        }
        List<String> titles = titles(layout, edges);
        return IntStream.range(0, starts.size())
                .mapToObj(i -> new DateGroup(starts.get(i), columns.get(i), List.of(titles.get(i))))
                .toList();
    }

    List<String> headings(TableLayout layout, int column) {
        return title.isEmpty()
                ? layout.headers().stream().map(row -> row.cell(column)).toList()
                : List.of(
                        title.get(0),
                        layout.name(column).replace(title.get(0), "").strip());
    }

    /** A bar's closing time, a settlement date and an expiry are no dates of another series. */
    private static boolean isOwn(TableLayout layout, DateColumn first, int column) {
        List<String> cells = layout.filledCells(column);
        return Set.copyOf(cells).size() == cells.size()
                && Set.copyOf(layout.filledCells(first.index())).size()
                        == layout.filledCells(first.index()).size()
                && !DateCells.isUnixTime(cells.get(0))
                && !layout.name(column).matches("(?i).*(settle|expir|matur|close[ _]?time|end|updated?).*");
    }

    private static List<Integer> numbers(TableLayout layout, List<DateColumn> dates, int from, int to) {
        return IntStream.range(from, to)
                .filter(column -> layout.isNumeric(column)
                        && dates.stream().noneMatch(date -> date.parts().contains(column)))
                .filter(column -> !layout.name(column).isEmpty()
                        || layout.headers().isEmpty()
                        || !layout.filledCells(column).isEmpty())
                .boxed()
                .toList();
    }

    /** From the lowest row above the data that has one text over each group, other than "Date" or a field, and no two the same. */
    private static List<String> titles(TableLayout layout, List<Integer> edges) {
        int groups = edges.size() - 1;
        for (int i = layout.above().size() - 1; i >= 0; i--) {
            TextRows.Row row = layout.above().get(i);
            List<String> titles = IntStream.range(0, groups)
                    .mapToObj(group -> IntStream.range(edges.get(group), edges.get(group + 1))
                            .mapToObj(row::cell)
                            .filter(cell -> !cell.isEmpty()
                                    && !cell.matches("(?i)dat(e|es|um)([ ._]?\\d+)?")
                                    && Field.named(cell).isEmpty())
                            .toList())
                    .map(cells -> cells.size() == 1 ? cells.get(0) : "")
                    .toList();
            if (titles.stream().noneMatch(String::isBlank) && Set.copyOf(titles).size() == groups) {
                return titles;
            }
        }
        return Collections.nCopies(groups, "");
    }
}
