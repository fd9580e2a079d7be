package org.specshift.io.table;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specshift.io.Roles;
import org.specshift.io.decode.PlainNumber;

/**
 * Where a table has its dates.
 *
 * @param parts the columns that make up a date: the main one, then any for the month, the day or the time of day
 * @param stamp a row's date as one text, which {@link DateCells} reads unless the row has none
 */
record DateColumn(List<Integer> parts, Function<TextRows.Row, String> stamp) {
    private static final Pattern YEAR_NAME =
            Pattern.compile("(?iu)(fiscal |f)?(years?|yr|yyyy)|jahr|année|annee|año|anno|ano|rok|år|jaar|год|年份?");
    private static final Pattern MONTH_NAME = Pattern.compile("(?iu)month|mon?|monat|mois|mes|mese|maand|月份?");
    private static final Pattern QUARTER_NAME = Pattern.compile("(?iu)quarter|qtr|quartal|trimestre");
    private static final Pattern DAY_NAME = Pattern.compile("(?iu)day|tag|jour|día|dia|giorno|dag|日");
    private static final Pattern HOUR_NAME = Pattern.compile("(?iu)hour|stunde|heure|hora");
    /** Parts of a year that are not read. With one, a year alone dates no row. */
    private static final Pattern UNREAD_PART =
            Pattern.compile("(?iu)week|woche|semaine|doy|day[ _]?of[ _]?year|season|minute");

    private static final Pattern PERIOD_NAME = Pattern.compile("(?i)dat[eau]m?|(time[ _]?)?period|time");
    private static final Pattern YEAR = Pattern.compile("(1\\d{3}|2[01]\\d\\d)([.,]\\d+)?");

    /** A count of rows could pass for years. Without a name, they lie between these. */
    private static final int FIRST_YEAR = 1600;

    private static final int LAST_YEAR = 2100;

    /** In months: the rounding of a year that is written to two decimals. */
    private static final double ROUNDING = 0.07;

    int index() {
        return parts.get(0);
    }

    boolean isDated(TextRows.Row row) {
        return DateCells.isDate(stamp.apply(row));
    }

    static boolean namesAPart(String name) {
        return Stream.of(YEAR_NAME, MONTH_NAME, QUARTER_NAME, DAY_NAME)
                .anyMatch(part -> part.matcher(name).matches());
    }

    /** The first column that holds dates, or failing that years, among those that the user gave no other role. */
    static Optional<DateColumn> find(TableLayout layout, Roles roles) {
        int[] free = IntStream.range(0, Math.min(layout.width(), TableLayout.CELLS_JUDGED))
                .filter(column -> roles.of(layout.name(column)) == null)
                .toArray();
        return IntStream.concat(
                        Arrays.stream(free).filter(column -> layout.holdsDates(column, false)),
                        Arrays.stream(free).filter(column -> holdsYears(layout, column, false)))
                .boxed()
                .findFirst()
                .flatMap(column -> at(layout, column));
    }

    /** Takes a column that is known to tell the time; empty if it does so without dates. */
    static Optional<DateColumn> at(TableLayout layout, int column) {
        if (layout.holdsDates(column, true)) {
            return Optional.of(written(layout, column).withHour(layout));
        }
        return holdsYears(layout, column, true)
                ? Optional.of(years(layout, column).withHour(layout))
                : Optional.empty();
    }

    /** Markets for power number the hours from 1 to 24. */
    private DateColumn withHour(TableLayout layout) {
        int hour = named(layout, HOUR_NAME);
        if (hour < 0
                || !layout.filledCells(hour).stream().allMatch(cell -> cell.matches("[01]?\\d|2[0-4]"))
                || !DateCells.isDate(stamp.apply(layout.usualRow()) + " 1:00")) {
            return this;
        }
        int first = layout.filledCells(hour).contains("24") ? 1 : 0;
        return new DateColumn(
                Stream.concat(parts.stream(), Stream.of(hour)).toList(),
                row -> stamp.apply(row) + " " + Math.round(PlainNumber.parse(row.cell(hour)) - first) + ":00");
    }

    /** With the time of day, where another column has it. */
    private static DateColumn written(TableLayout layout, int column) {
        TextRows.Row row = layout.usualRow();
        int clock = IntStream.concat(IntStream.range(column + 1, layout.width()), IntStream.range(0, column))
                .filter(other -> (DateCells.isTimeOfDay(row.cell(other))
                                || (layout.name(other).matches("(?i)<?time>?")
                                        && row.cell(other).matches("\\d{6}")))
                        && DateCells.isDate(row.cell(column) + " " + row.cell(other)))
                .findFirst()
                .orElse(-1);
        return clock < 0
                ? new DateColumn(List.of(column), each -> each.cell(column))
                : new DateColumn(List.of(column, clock), each -> (each.cell(column) + " " + each.cell(clock)).strip());
    }

    private static boolean holdsYears(TableLayout layout, int column, boolean tellsTime) {
        List<String> cells = layout.filledCells(column);
        if (layout.width() < 2
                || !TableLayout.nearlyAll(cells, YEAR.asMatchPredicate())
                || named(layout, UNREAD_PART) >= 0) {
            return false;
        }
        String name = layout.name(column);
        if (YEAR_NAME.matcher(name).matches()) {
            return true;
        }
        double[] years = yearsIn(layout, column);
        if (Arrays.stream(years).anyMatch(year -> year < FIRST_YEAR || year > LAST_YEAR)) {
            return false;
        }
        // A clock in seconds may pass through such numbers too, but many rows to a second.
        boolean slow = Arrays.stream(years).map(Math::floor).distinct().count() * 13 >= years.length
                || name.matches("(?i)(?!time$).+");
        return ((tellsTime || PERIOD_NAME.matcher(name).matches()) && slow)
                || (column == 0
                        && years.length > 2
                        && IntStream.range(1, years.length)
                                .allMatch(i ->
                                        Math.abs(years[i] - years[i - 1]) == 1 && (i < 2 || years[i] != years[i - 2])));
    }

    private static double[] yearsIn(TableLayout layout, int column) {
        return layout.filledCells(column).stream()
                .mapToDouble(DateColumn::year)
                .filter(Double::isFinite)
                .toArray();
    }

    private static double year(String cell) {
        return YEAR.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
    }

    private static DateColumn years(TableLayout layout, int year) {
        int month = named(layout, MONTH_NAME);
        int quarter = named(layout, QUARTER_NAME);
        int day = named(layout, DAY_NAME);
        if (month >= 0) {
            return new DateColumn(
                    day < 0 ? List.of(year, month) : List.of(year, month, day),
                    row -> row.cell(year) + "-" + row.cell(month) + "-" + (day < 0 ? "1" : row.cell(day)));
        }
        if (quarter >= 0) {
            return new DateColumn(
                    List.of(year, quarter),
                    row -> row.cell(year) + "Q" + row.cell(quarter).replaceFirst("(?i)^Q", ""));
        }
        double[] fractions =
                Arrays.stream(yearsIn(layout, year)).map(value -> value % 1).toArray();
        // 1871.01 is January and 1871.1 October in some long series; elsewhere 1871.5 is July.
        boolean numbersMonths = Arrays.stream(fractions).allMatch(part -> part > 0.005 && part < 0.125);
        boolean wholeMonths =
                Arrays.stream(fractions).allMatch(part -> Math.abs(12 * part - Math.rint(12 * part)) < ROUNDING);
        return new DateColumn(List.of(year), row -> {
            double value = year(row.cell(year));
            if (Double.isNaN(value)) {
                return "";
            }
            LocalDate first = LocalDate.of((int) value, 1, 1);
            return (numbersMonths
                            ? first.plusMonths(Math.round(value % 1 * 100) - 1)
                            : wholeMonths
                                    ? first.plusMonths(Math.round(value % 1 * 12))
                                    : first.plusDays((long) (value % 1 * first.lengthOfYear())))
                    .toString();
        });
    }

    private static int named(TableLayout layout, Pattern name) {
        return IntStream.range(0, layout.width())
                .filter(column -> name.matcher(layout.name(column)).matches())
                .findFirst()
                .orElse(-1);
    }
}
