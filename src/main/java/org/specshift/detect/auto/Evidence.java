package org.specshift.detect.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Weighs a split of a stretch of rows. The features' squared CUSUMs are summed over all the quieted ones, over all
 * powers, over each band and over each channel, so that broad and local changes both stand out. The evidence is -ln of
 * the smallest p-value, charged for the number of sums like it.
 */
final class Evidence {

    /** Plain features have heavier tails together than the law allows for, so their sums must be this much rarer. */
    private static final double PLAIN_CHARGE = 6;

    /** The features from, from + step and so on, before to. */
    private record Group(int from, int to, int step, SquareSum law, double charge) {}

    private final Features features;
    private final RunningSums sums;
    private final double[] weights;
    private final List<Group> groups = new ArrayList<>();

    Evidence(Features features, RunningSums sums, Residuals residuals) {
        this.features = features;
        this.sums = sums;
        weights = residuals.weights();
        int bands = features.bands.size();
        addGroup(residuals, features.quietStart(), features.width(), 1, 0);
        addGroup(residuals, 0, features.start(Features.Family.COUPLING, 0), 1, PLAIN_CHARGE);
        for (Features.Family family : Features.Family.values()) {
            for (int band = 0; band < bands; band++) {
                addGroup(
                        residuals,
                        features.start(family, band),
                        features.start(family, band + 1),
                        1,
                        PLAIN_CHARGE + Math.log(bands));
            }
            for (int c = 0; c < features.channels && family != Features.Family.COUPLING; c++) {
                addGroup(
                        residuals,
                        features.start(family, 0) + c,
                        features.start(family, bands),
                        features.channels,
                        PLAIN_CHARGE + Math.log(features.channels));
            }
        }
    }

    int rows() {
        return features.rows();
    }

    double at(int from, int split, int to) {
        double[] cusums = cusums(from, split, to);
        double best = Double.NEGATIVE_INFINITY;
        for (Group group : groups) {
            best = Math.max(best, weigh(group, cusums, best));
        }
        return best;
    }

    /** The evidence of one family alone: in one band, or for band -1 in any band or channel. */
    double of(Features.Family family, int band, double[] cusums) {
        int from = features.start(family, Math.max(0, band));
        int to = features.start(family, band < 0 ? features.bands.size() : band + 1);
        return groups.stream()
                .filter(group -> group.from >= from && group.to <= to)
                .mapToDouble(group -> weigh(group, cusums, Double.NEGATIVE_INFINITY))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** Each feature's CUSUM, which is standard normal where nothing changes. */
    double[] cusums(int from, int split, int to) {
        double[] cusums = new double[weights.length];
        sums.contrast(from, split, to, cusums);
        for (int f = 0; f < cusums.length; f++) {
            cusums[f] *= weights[f];
        }
        return cusums;
    }

    private static double weigh(Group group, double[] cusums, double toBeat) {
        double sum = 0;
        for (int f = group.from; f < group.to; f += group.step) {
            sum += cusums[f] * cusums[f];
        }
        // No sum surprises by more than this, and most fall short without a logarithm being taken.
        double bound = (sum - group.law.offset()) / group.law.scale() - group.law.freedom();
        return Math.max(0, 2 * bound) - group.charge < toBeat ? toBeat : group.law.surprise(sum) - group.charge;
    }

    private void addGroup(Residuals residuals, int from, int to, int step, double charge) {
        int live = live(from, to, step);
        if (live > 0) {
            groups.add(
                    new Group(from, to, step, SquareSum.of(columns(residuals.sample(), from, to, step), live), charge));
        }
    }

    private int live(int from, int to, int step) {
        return (int) IntStream.iterate(from, f -> f < to, f -> f + step)
                .filter(f -> weights[f] > 0)
                .count();
    }

    private static double[][] columns(double[][] rows, int from, int to, int step) {
        double[][] chosen = new double[rows.length][(to - from + step - 1) / step];
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < chosen[row].length; i++) {
                chosen[row][i] = rows[row][from + i * step];
            }
        }
        return chosen;
    }
}
