package org.specshift.detect.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.specshift.signal.Line;
import org.specshift.signal.Partition;
import org.specshift.signal.Vectors;

/**
 * The few turns of a series that wanders. A walk could have made any one of them, so no break stands there. They count
 * only if the stretch as a whole is no walk with steady steps, and they share the evidence of that.
 */
final class Outline {
    /** In fewer values, a few lines fit anything. */
    private static final int FEWEST_VALUES = 40;

    /** The places that are tried first: finer than a reader sees, and few enough to try every pair. */
    private static final int PLACES = 64;

    /** A part that lasts under one in so many of the values is a spike. */
    private static final int BRIEFEST = 25;

    /** A turn must explain this share of the variance about one line: a quarter of the deviation. */
    private static final double EVIDENT = 1.0 / 16;

    /** And this share of the variance about the mean, or it is a ripple on a steep trend: a tenth of the deviation. */
    private static final double VISIBLE = 0.01;

    /** The lines must leave under this share of what a steady curve leaves. */
    private static final double LEFT = 0.5;

    /** The steady curves grow or fade by up to e to this power over the stretch. */
    private static final int STEEPEST = 12;

    /** However smooth, two sides count as so many values: three for each parameter of their lines. */
    private static final int FEWEST_INDEPENDENT = 12;

    private Outline() {}

    /** Adds the turns between the breaks that pass. Where it finds some, they replace the breaks that nearly passed. */
    static List<Break> added(Series series, List<Break> standing, int shortest, double needed) {
        double mean = Vectors.sum(series.values) / series.length();
        double squares = Arrays.stream(series.values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        double price = Math.max(EVIDENT * series.spread * series.spread * series.length(), VISIBLE * squares);
        List<Break> all = new ArrayList<>(standing);
        int from = 0;
        for (int to : IntStream.concat(
                        standing.stream()
                                .filter(each -> each.sureness() >= needed)
                                .mapToInt(Break::at),
                        IntStream.of(series.length()))
                .toArray()) {
            int start = from;
            List<Break> turns =
                    to - from < FEWEST_VALUES ? List.of() : turns(series, from, to, shortest, needed, price);
            if (!turns.isEmpty()) {
                all.removeIf(each -> each.at() > start && each.at() < to);
                all.addAll(turns);
            }
            from = to;
        }
        all.sort(Comparator.comparingInt(Break::at));
        return all;
    }

    /** By least squares, as the turn was placed, with as many values as the wandering about its lines leaves independent. */
    static Placement placement(Series series, Break turn, int shortest) {
        LineFits fits = new LineFits(series, turn.from(), turn.to());
        double[] rest = DoubleStream.concat(
                        Arrays.stream(new LineFits(series, turn.from(), turn.at()).residuals),
                        Arrays.stream(new LineFits(series, turn.at(), turn.to()).residuals))
                .toArray();
        int length = rest.length;
        double floor = length * series.rounding * series.rounding + Double.MIN_NORMAL;
        double memory = Math.max(0, Vectors.dot(rest, 0, rest, 1, length - 1) / (Vectors.dot(rest, rest) + floor));
        double independent = Math.max(FEWEST_INDEPENDENT, length * (1 - memory) / (1 + memory));
        return new Placement(
                turn.from() + shortest,
                IntStream.rangeClosed(shortest, length - shortest)
                        .mapToDouble(
                                at -> independent * Math.log(fits.squares(0, at) + fits.squares(at, length) + floor))
                        .toArray(),
                independent * Math.log(fits.squares(0, length) + floor));
    }

    private static List<Break> turns(
            Series series, int from, int to, int shortestSegment, double needed, double price) {
        LineFits fits = new LineFits(series, from, to);
        int shortest = Math.max(shortestSegment, Math.max(2 * Series.SHORTEST, fits.length() / BRIEFEST));

        if (fits.squares(0, fits.length()) <= price) {
            return List.of();
        }
        int last = Math.min(PLACES, fits.length());
        int[] places = IntStream.rangeClosed(0, last)
                .map(i -> (int) ((long) i * fits.length() / last))
                .toArray();
        int[] bounds = Partition.cheapest(places, shortest, price, fits::squares);
        double left = IntStream.range(1, bounds.length)
                .mapToDouble(i -> fits.squares(bounds[i - 1], bounds[i]))
                .sum();
        if (bounds.length == 2 || left >= LEFT * leftBySteadyCurve(fits.residuals)) {
            return List.of();
        }
        double evidence = SteadyWalk.evidenceAgainst(series, from, to);
        // One false alarm would make a point of every turn, so each is charged for.
        double charge = Math.log((double) SteadyWalk.TESTS * (bounds.length - 2) * series.length() / fits.length());
        if (evidence - charge < needed) {
            return List.of();
        }

        return IntStream.range(1, bounds.length - 1)
                .mapToObj(i -> new Break(
                        from + bounds[i - 1], from + bounds[i], from + bounds[i + 1], Shape.TURN, evidence, charge))
                .toList();
    }

    /** The squares that a line and an exponential leave. Such a curve bends everywhere, and nowhere in particular. */
    private static double leftBySteadyCurve(double[] residuals) {
        int length = residuals.length;
        double explained = 0;
        for (int growth = -STEEPEST; growth <= STEEPEST; growth++) {
            // A slight growth is a parabola.
            double rate = (growth == 0 ? 0.1 : growth) / length;
            double[] curve = new double[length];
            Arrays.setAll(curve, i -> Math.exp(rate * i));
            explained = Math.max(
                    explained,
                    Math.pow(Vectors.dot(curve, residuals), 2)
                            / Line.through(length, i -> i, i -> curve[i]).squares());
        }
        return Vectors.dot(residuals, residuals) - explained;
    }
}
