package org.specshift.detect.describe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specshift.signal.Robust;
import org.specshift.signal.Vectors;

/**
 * The band in which a reader would see a change of power: of those that changed markedly, the one that gained or lost
 * the most power. The greatest ratio alone would name a faint tail, and the greatest gain alone a wandering delta. A band
 * with a name goes before one without.
 *
 * @param band an index among the bands
 * @param direction 1 for a rise, -1 for a fall
 * @param channels those that changed so, the most changed first
 * @param share the greatest part of a channel's power that was surely gained or lost
 * @param size the greatest sure change among those channels, as a natural log
 */
record PowerChange(int band, int direction, List<Contrast> channels, double share, double size) {
    /** What is left of a change after so many standard errors is sure. */
    private static final double SURE_ERRORS = 2;

    /** A change is marked if, in decibels, it is this share of the greatest in any band and channel. */
    private static final double MARKED_SHARE = 1 / 3.0;

    /** Where every band moved this share as far, in decibels, as the one that moved most, none deserves naming. */
    private static final double BROAD_SHARE = 2 / 3.0;

    /** A peak at a half or a third of the frequency, with this share of the gain, is the rhythm's fundamental. */
    private static final double FUNDAMENTAL_SHARE = 0.2;

    /** A peak stands this many times above the gain between it and its harmonic. */
    private static final double PEAK_OVER_TROUGH = 4;

    private record Cell(Contrast channel, int band, int direction, double size, double share) {}

    static PowerChange of(List<Contrast> channels, List<NamedBins> bands) {
        List<Cell> sure = cells(channels, bands, SURE_ERRORS);
        boolean anySure = sure.stream().anyMatch(cell -> cell.size > 0);
        List<Cell> cells = anySure ? sure : cells(channels, bands, 0);
        double marked =
                MARKED_SHARE * cells.stream().mapToDouble(Cell::size).max().orElseThrow();
        Predicate<Cell> named = cell -> bands.get(cell.band).band().name() != null;
        boolean anyNamed = cells.stream().anyMatch(named.and(cell -> cell.size >= marked));
        // One direction is described, or a rise here and a fall there would read as no change.
        List<Cell> best = cells.stream()
                .filter(cell -> cell.size >= marked && (!anyNamed || named.test(cell)))
                .sorted(Comparator.comparingDouble(Cell::size).reversed())
                .collect(Collectors.groupingBy(
                        cell -> cell.direction * (cell.band + 1), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingDouble(
                        group -> group.stream().mapToDouble(Cell::share).sum()))
                .orElseThrow();
        Cell first = best.get(0);
        return new PowerChange(
                fundamental(first, bands),
                first.direction,
                ChangeDescriber.mostInvolved(best, Cell::size).stream()
                        .map(Cell::channel)
                        .toList(),
                anySure ? best.stream().mapToDouble(Cell::share).max().orElseThrow() : 0,
                anySure ? first.size : 0);
    }

    /** Whether all bands moved alike, and no rhythm came or went among them. */
    boolean isBroad(List<NamedBins> bands) {
        double[] moves = bands.stream()
                .mapToDouble(each -> direction * Contrast.rise(channels, each.bins()))
                .toArray();
        double[] errors = IntStream.range(0, moves.length)
                .mapToDouble(channels.get(0)::error)
                .toArray();
        double most = IntStream.range(0, moves.length)
                .mapToDouble(b -> moves[b] - errors[b])
                .max()
                .orElseThrow();
        Contrast first = channels.get(0);
        int[] peak = {peak(gain(first, direction), bands.get(band).bins())};
        return IntStream.range(0, moves.length)
                        .allMatch(b -> moves[b] > 0 && moves[b] + errors[b] >= BROAD_SHARE * most)
                && direction * first.rise(peak)
                        < Robust.median(bands.stream()
                                        .mapToDouble(each -> direction * first.rise(each.bins()))
                                        .toArray())
                                + Math.log(first.markedFactor());
    }

    /** By bin, the power that came, or for a fall the power that went. */
    private static double[] gain(Contrast channel, int direction) {
        double[] gain = channel.after().spectrum();
        Vectors.addScaled(gain, -1, channel.before().spectrum());
        Vectors.scale(gain, direction);
        return gain;
    }

    private static int peak(double[] gain, int[] bins) {
        return Vectors.indexOfGreatest(gain, bins[0], bins[bins.length - 1] + 1);
    }

    private static List<Cell> cells(List<Contrast> channels, List<NamedBins> bands, double errors) {
        List<Cell> cells = new ArrayList<>();
        for (Contrast channel : channels) {
            double total = channel.total();
            for (int band = 0; band < bands.size(); band++) {
                int[] bins = bands.get(band).bins();
                double rise = channel.rise(bins);
                double size = Math.max(0, Math.abs(rise) - errors * channel.error(band));
                double louder =
                        Math.max(channel.before().power(bins), channel.after().power(bins));
                cells.add(new Cell(channel, band, rise < 0 ? -1 : 1, size, louder * (1 - Math.exp(-size)) / total));
            }
        }
        return cells;
    }

    /** A sharp rhythm's harmonics can hold more power than its fundamental, above all in a wide band. */
    private static int fundamental(Cell cell, List<NamedBins> bands) {
        double[] quiet = (cell.direction > 0 ? cell.channel.before() : cell.channel.after()).spectrum();
        double[] gain = gain(cell.channel, cell.direction);
        int peak = peak(gain, bands.get(cell.band).bins());
        for (int harmonic = 3; harmonic > 1; harmonic--) {
            int near = Math.round(peak / (float) harmonic);
            // Lower bins are too close together to show a trough between them.
            if (near >= 4) {
                int base = Vectors.indexOfGreatest(gain, near - 1, near + 2);
                int band = NamedBins.indexReaching(bands, base);
                double trough = Math.max(Math.abs(gain[near * 3 / 2]), Math.abs(gain[near / 2]));
                if (bands.get(band).holds(base)
                        && gain[base]
                                > Math.max(
                                        FUNDAMENTAL_SHARE * gain[peak],
                                        PEAK_OVER_TROUGH * Math.max(trough, quiet[base]))) {
                    return band;
                }
            }
        }
        return cell.band;
    }
}
