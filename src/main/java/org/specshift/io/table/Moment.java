package org.specshift.io.table;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A row's place in time.
 *
 * @param repeat how many rows before it have the same stamp, as ticks within a second do
 */
record Moment(LocalDateTime date, int repeat) implements Comparable<Moment> {
    private static final Comparator<Moment> ORDER =
            Comparator.comparing(Moment::date).thenComparingInt(Moment::repeat);

    /** Clocks go back by an hour, on a Sunday before this hour. */
    private static final int CLOCKS_CHANGE_BEFORE = 4;

    @Override
    public int compareTo(Moment other) {
        return ORDER.compare(this, other);
    }

    static List<Moment> numbered(List<LocalDateTime> dates) {
        Map<LocalDateTime, Integer> seen = new HashMap<>();
        return dates.stream()
                .map(date -> new Moment(date, seen.merge(date, 1, Integer::sum) - 1))
                .toList();
    }

    /**
     * A moment of its own for each row, oldest or newest first; empty unless the rows are in order and several to a day.
     * The hour that a change of clocks repeats stays in order by keeping the last stamp before it.
     */
    static Optional<List<Moment>> inFileOrder(List<LocalDateTime> stamps) {
        List<LocalDateTime> dates = new ArrayList<>(stamps);
        boolean newestFirst = dates.get(0).isAfter(dates.get(dates.size() - 1));
        if (newestFirst) {
            Collections.reverse(dates);
        }
        boolean intraday = false;
        for (int i = 1; i < dates.size(); i++) {
            LocalDateTime before = dates.get(i - 1);
            LocalDateTime date = dates.get(i);
            intraday |= !date.equals(before) && date.toLocalDate().equals(before.toLocalDate());
            if (date.plusHours(1).isBefore(before)) {
                return Optional.empty();
            }
            if (date.isBefore(before) && clocksMayChange(date)) {
                dates.set(i, before);
            }
        }
        List<Moment> moments = new ArrayList<>(numbered(dates));
        if (newestFirst) {
            Collections.reverse(moments);
        }
        return intraday ? Optional.of(moments) : Optional.empty();
    }

    static boolean clocksMayChange(LocalDateTime date) {
        return date.getDayOfWeek() == DayOfWeek.SUNDAY && date.getHour() < CLOCKS_CHANGE_BEFORE;
    }
}
