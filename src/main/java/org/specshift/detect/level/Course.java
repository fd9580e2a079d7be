package org.specshift.detect.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.specshift.signal.Line;
import org.specshift.signal.Vectors;

/**
 * One series as straight lines between its breaks.
 *
 * @param series without its season, if it has one
 * @param lines one more than there are breaks that stand
 */
record Course(Series series, BreakSearch.Result breaks, List<Line> lines) {
    /** Levels that alternate evenly have spectral lines too, so a season counts only if it is the better account. */
    static Course of(Series series, int shortest, double needed) {
        Course best = fitted(series, BreakSearch.of(series, shortest, needed));
        Season season = series.usualStep > 0 ? Season.of(series) : new Season(List.of());
        if (!season.cycles().isEmpty()) {
            Series rest = season.removedFrom(series);
            Course adjusted = fitted(rest, BreakSearch.of(rest, shortest, needed));
            best = adjusted.deviance(season.cycles().size()) < best.deviance(0) ? adjusted : best;
        }
        return fitted(
                best.series,
                new BreakSearch.Result(
                        Outline.added(best.series, best.breaks.standing(), shortest, needed), best.breaks.fallen()));
    }

    private static Course fitted(Series series, BreakSearch.Result breaks) {
        List<Line> lines = new ArrayList<>();
        int from = 0;
        for (Break next : breaks.standing()) {
            lines.add(series.line(from, next.at()));
            from = next.at();
        }
        lines.add(series.line(from, series.length()));
        return new Course(series, breaks, lines);
    }

    /** Whether the lines leave nothing but rounding. */
    boolean isExact() {
        return lines.stream().mapToDouble(Line::squares).sum() <= series.length() * series.rounding * series.rounding;
    }

    /** The lines' values in a run of rows. */
    double[] fitted(long start, int length) {
        double[] fitted = new double[length];
        int segment = 0;
        for (int i = 0; i < length; i++) {
            while (segment < lines.size() - 1
                    && series.rows[breaks.standing().get(segment).at()] <= start + i) {
                segment++;
            }
            fitted[i] = lines.get(segment).at((double) (start + i));
        }
        return fitted;
    }

    /** With AR(1) residuals, and Schwarz's charge for each break and each cycle. */
    private double deviance(int cycles) {
        int length = series.length();
        double[] fitted = fitted(0, series.rows[length - 1] + 1);
        double[] residuals = new double[length];
        Arrays.setAll(residuals, i -> series.values[i] - fitted[series.rows[i]]);
        double squares = Vectors.dot(residuals, residuals) + length * series.rounding * series.rounding;
        double carried = Vectors.dot(residuals, 0, residuals, 1, length - 1);
        return length * Math.log(squares - carried * carried / squares)
                + Math.log(length) * (2 * lines.size() + cycles);
    }
}
