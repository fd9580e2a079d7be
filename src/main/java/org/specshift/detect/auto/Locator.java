package org.specshift.detect.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specshift.detect.Change;
import org.specshift.detect.FrequencyScale;
import org.specshift.signal.Vectors;

/** Moves a point from its block's edge to a sample, and gives it a 95% interval. */
final class Locator {
    private static final int FARTHEST_ROWS = 32;
    private static final int NEAREST_ROWS = 2;
    /** Rows whose evidence falls short of the best by more than this do not hold the change. */
    private static final double RULED_OUT = 8;

    private static final int TRAINING_ROWS = 10;
    private static final int TRAINING_SAMPLES = 800;

    record Place(long sample, long low, long high) {}

    private final Boundary boundary;
    private final Features features;
    private final int block;
    private final double topCycles;

    /** The rows around the point that follow one another without a flat stretch, as far as they are of use. */
    private final int first;

    private final int last;

    private Locator(Boundary boundary, Change change) {
        topCycles = new FrequencyScale(
                        boundary.features().spectra.whitened.recording().time())
                .highCycles(change.band());
        this.boundary = boundary;
        features = boundary.features();
        block = features.spectra.plan.block();
        int from = boundary.at();
        int to = boundary.at();
        while (from > boundary.from() && features.blocks[from - 1] + 1 == features.blocks[from]) {
            from--;
        }
        while (to < boundary.to() && features.blocks[to] - to == features.blocks[from] - from) {
            to++;
        }
        first = from;
        last = to;
    }

    /** The place lies between the earliest and the latest sample, which keeps neighbouring points apart. */
    static Place place(Boundary boundary, Change change, long earliest, long latest) {
        return new Locator(boundary, change).place(earliest, latest);
    }

    private Place place(long earliest, long latest) {
        int at = boundary.at();
        if (at - first < NEAREST_ROWS || last - at < NEAREST_ROWS) {
            return new Place(features.sample(at), features.sample(at - 1), features.sample(at + 1));
        }
        int low = Math.max(first + 1, at - FARTHEST_ROWS);
        double[] shortfall = shortfall(low, Math.min(last - 1, at + FARTHEST_ROWS));
        int[] open = IntStream.range(0, shortfall.length)
                .filter(i -> shortfall[i] < RULED_OUT || Math.abs(low + i - at) <= NEAREST_ROWS)
                .map(i -> low + i)
                .toArray();
        int reach = Math.max(TRAINING_ROWS, TRAINING_SAMPLES / block);
        int from =
                Math.max(first + (at - first > 4 ? 1 : 0), Math.min(open[0], at - Math.max(reach, 3 * (at - open[0]))));
        int to = Math.min(
                last - (last - at > 4 ? 1 : 0),
                Math.max(open[open.length - 1], at + Math.max(reach, 3 * (open[open.length - 1] - at))));
        double[] likelihood = likelihood(from, to);
        long start = features.sample(open[0]);
        int offset = (open[0] - from) * block;
        double[] posterior = new double[(open[open.length - 1] - open[0]) * block + 1];
        for (int t = 0; t < posterior.length; t++) {
            int row = open[0] - low + t / block;
            double along = t % block / (double) block;
            double doubt = (1 - along) * shortfall[row] + along * shortfall[Math.min(row + 1, shortfall.length - 1)];
            // The blocks' evidence counts half, being of the same data. Ties go to the blocks' place.
            posterior[t] =
                    likelihood[offset + t] - doubt / 2 - 1e-9 * (double) Math.abs(start + t - features.sample(at));
        }
        return summarise(posterior, start, earliest, latest);
    }

    /** By how much the evidence near each row falls short of the best. Blocks say nothing finer than a block. */
    private double[] shortfall(int low, int high) {
        double[] evidence = IntStream.rangeClosed(low, high)
                .mapToDouble(row -> boundary.evidence().at(boundary.from(), row, boundary.to()))
                .toArray();
        double best = evidence[boundary.at() - low];
        double[] shortfall = new double[evidence.length];
        Arrays.setAll(shortfall, i -> {
            double near = Math.max(
                    evidence[i],
                    Math.max(evidence[Math.max(0, i - 1)], evidence[Math.min(evidence.length - 1, i + 1)]));
            return Math.max(0, best - near);
        });
        return shortfall;
    }

    private double[] likelihood(int from, int to) {
        int length = (to - from) * block;
        double[][] white =
                features.spectra.whitened.read(features.sample(from), length).white();
        double[][] series = Vectors.greatestFirst(boundary.involvement())
                .filter(c ->
                        IntStream.range(from, to).noneMatch(row -> features.spectra.isFlat(features.blocks[row], c)))
                .mapToObj(c -> white[c])
                .toArray(double[][]::new);
        return SampleLikelihood.of(series, length, (boundary.at() - from) * block, block, topCycles);
    }

    private Place summarise(double[] posterior, long start, long earliest, long latest) {
        int mode = (int) Math.max(0, earliest - start);
        for (int t = mode; t < posterior.length && start + t <= latest; t++) {
            mode = posterior[t] > posterior[mode] ? t : mode;
        }
        double top = Arrays.stream(posterior).max().orElseThrow();
        double[] mass =
                Arrays.stream(posterior).map(each -> Math.exp(each - top)).toArray();
        Arrays.parallelPrefix(mass, Double::sum);
        double total = mass[mass.length - 1];
        long low = Arrays.stream(mass).filter(each -> each < 0.025 * total).count();
        long high = Arrays.stream(mass).filter(each -> each < 0.975 * total).count();
        // A change in a band takes about a cycle to show.
        long cycle = Math.round(1 / topCycles);
        return new Place(
                start + mode,
                Math.max(1, start + Math.min(mode, low) - cycle),
                Math.min(features.sample(features.rows()) - 1, start + Math.max(mode, high) + cycle / 2));
    }
}
