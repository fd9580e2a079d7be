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
        topCycles = FrequencyScale.of(boundary.features().spectra.whitened.recording())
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
    static Place place(Boundary boundary, Change change, Whitened.Reader reader, long earliest, long latest) {
        return new Locator(boundary, change).place(reader, earliest, latest);
    }

    private Place place(Whitened.Reader reader, long earliest, long latest) {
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
        double[] likelihood = likelihood(reader, from, to);
        long start = features.sample(open[0]);
        int offset = (open[0] - from) * block;
        double[] posterior =
                Arrays.copyOfRange(likelihood, offset, offset + (open[open.length - 1] - open[0]) * block + 1);
        addDoubt(
                posterior, Arrays.copyOfRange(shortfall, open[0] - low, shortfall.length), features.sample(at) - start);
        return summarise(posterior, start, earliest, latest);
    }

    /** The blocks' evidence counts half, being of the same data. Ties go to the blocks' place. */
    private void addDoubt(double[] posterior, double[] shortfall, long coarse) {
        for (int t = 0; t < posterior.length; t++) {
            int row = t / block;
            double along = t % block / (double) block;
            double doubt = (1 - along) * shortfall[row] + along * shortfall[Math.min(row + 1, shortfall.length - 1)];
            posterior[t] = posterior[t] - doubt / 2 - 1e-9 * (double) Math.abs(t - coarse);
        }
    }

    /** By how much the evidence near each row falls short of the best. Blocks say nothing finer than a block. */
    private double[] shortfall(int low, int high) {
        Evidence.Scales scales = boundary.evidence().new Scales();
        double[] evidence = IntStream.rangeClosed(low, high)
                .mapToDouble(row -> scales.at(boundary.from(), row, boundary.to()))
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

    private double[] likelihood(Whitened.Reader reader, int from, int to) {
        int length = (to - from) * block;
        double[][] white = reader.read(features.sample(from), length).white();
        double[][] series = Vectors.greatestFirst(boundary.involvement())
                .filter(c ->
                        IntStream.range(from, to).noneMatch(row -> features.spectra.isFlat(features.blocks[row], c)))
                .mapToObj(c -> white[c])
                .toArray(double[][]::new);
        return SampleLikelihood.of(series, length, (boundary.at() - from) * block, block, topCycles);
    }

    private Place summarise(double[] posterior, long start, long earliest, long latest) {
        int mode = Vectors.indexOfGreatest(
                posterior, (int) Math.max(0, earliest - start), (int) Math.min(posterior.length, latest - start + 1));
        double[] mass = cumulativeMass(posterior);
        long low = countBelow(mass, 0.025 * mass[mass.length - 1]);
        long high = countBelow(mass, 0.975 * mass[mass.length - 1]);
        // A change in a band takes about a cycle to show.
        long cycle = Math.round(1 / topCycles);
        return new Place(
                start + mode,
                Math.max(1, start + Math.min(mode, low) - cycle),
                Math.min(features.sample(features.rows()) - 1, start + Math.max(mode, high) + cycle / 2));
    }

    private static double[] cumulativeMass(double[] posterior) {
        double top = posterior[Vectors.indexOfGreatest(posterior, 0, posterior.length)];
        double[] mass = new double[posterior.length];
        double sum = 0;
        for (int t = 0; t < mass.length; t++) {
            sum += Math.exp(posterior[t] - top);
            mass[t] = sum;
        }
        return mass;
    }

    private static int countBelow(double[] rising, double limit) {
        int count = 0;
        while (count < rising.length && rising[count] < limit) {
            count++;
        }
        return count;
    }
}
