package org.specshift.io.table;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;

/** Finds the centuries of a column whose years have two digits. */
final class Centuries {
    /** A century that puts this much more of the dates on working days is the right one. Chance puts 5 in 7 there. */
    private static final double MORE_WORKING_DAYS = 0.15;

    /** Fewer dates fall on working days by chance too often. */
    private static final int FEWEST_DATES = 100;

    private Centuries() {}

    /** The years form one run, which ends no later than next year, unless the days of the week say otherwise. */
    static List<LocalDateTime> place(List<LocalDateTime> dates, int thisYear) {
        int[] years = dates.stream()
                .mapToInt(date -> date.getYear() % 100)
                .distinct()
                .sorted()
                .toArray();
        int last = years[years.length - 1];
        int widest = years[0] + 100 - last;
        for (int i = 1; i < years.length; i++) {
            if (years[i] - years[i - 1] > widest) {
                widest = years[i] - years[i - 1];
                last = years[i - 1];
            }
        }
        int end = thisYear + 1 - Math.floorMod(thisYear + 1 - last, 100);
        List<LocalDateTime> past = endingIn(end, dates);
        return Stream.of(endingIn(end - 100, dates), endingIn(end + 100, dates))
                .filter(other -> dates.size() >= FEWEST_DATES
                        && workingDays(other) > workingDays(past) + MORE_WORKING_DAYS
                        && workingDays(other) == 1)
                .findFirst()
                .orElse(past);
    }

    private static List<LocalDateTime> endingIn(int end, List<LocalDateTime> dates) {
        return dates.stream()
                .map(date -> date.withYear(end - Math.floorMod(end - date.getYear(), 100)))
                .toList();
    }

    /** Weekly dates all fall on one day in any century, and say nothing. */
    private static double workingDays(List<LocalDateTime> dates) {
        return dates.stream().map(LocalDateTime::getDayOfWeek).distinct().count() < DayOfWeek.FRIDAY.getValue()
                ? 0
                : (double) dates.stream()
                                .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0)
                                .count()
                        / dates.size();
    }
}
