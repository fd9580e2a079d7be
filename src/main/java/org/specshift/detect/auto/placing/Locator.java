package org.specshift.detect.auto.placing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specshift.detect.auto.description.Boundary;
import org.specshift.detect.auto.features.Features;
import org.specshift.detect.auto.score.SplitScorer;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.detect.auto.whitening.Whitened;
import org.specshift.signal.Vectors;

/** Moves a point from its block's edge to a sample, and gives it a 95% interval. */
final class Locator {
    record Place(long sample, long low, long high) {}

    private final Tuning tuning;
    private final Boundary boundary;
    private final Features features;
    private final int block;
    private final double topCycles;

    /** The frames around the point that follow one another without a flat stretch, as far as they are of use. */
    private final int first;

    private final int last;

    private Locator(Boundary boundary, double topCycles) {
        this.topCycles = topCycles;
        this.boundary = boundary;
        features = boundary.features();
        tuning = features.tuning();
        block = features.spectra().plan().block();
        int from = boundary.at();
        int to = boundary.at();
        while (from > boundary.from() && features.blocks()[from - 1] + 1 == features.blocks()[from]) {
            from--;
        }
        while (to < boundary.to() && features.blocks()[to] - to == features.blocks()[from] - from) {
            to++;
        }
        first = from;
        last = to;
    }

    /** The place lies between the earliest and the latest sample, which keeps neighbouring points apart. */
    static Place place(Boundary boundary, double topCycles, Whitened.Reader reader, long earliest, long latest) {
        return new Locator(boundary, topCycles).place(reader, earliest, latest);
    }

    private Place place(Whitened.Reader reader, long earliest, long latest) {
        int at = boundary.at();
        if (at - first < tuning.whole(Constant.NEAREST_FRAMES) || last - at < tuning.whole(Constant.NEAREST_FRAMES)) {
            return new Place(features.sample(at), features.sample(at - 1), features.sample(at + 1));
        }
        int low = Math.max(first + 1, at - tuning.whole(Constant.FARTHEST_FRAMES));
        double[] shortfall = shortfall(low, Math.min(last - 1, at + tuning.whole(Constant.FARTHEST_FRAMES)));
        int[] open = IntStream.range(0, shortfall.length)
                .filter(i -> shortfall[i] < tuning.get(Constant.RULED_OUT)
                        || Math.abs(low + i - at) <= tuning.whole(Constant.NEAREST_FRAMES))
                .map(i -> low + i)
                .toArray();
        int reach = Math.max(tuning.whole(Constant.TRAINING_FRAMES), tuning.whole(Constant.TRAINING_SAMPLES) / block);
        int from = Math.max(
                first + (at - first > tuning.whole(Constant.UNTRIMMED_FRAMES) ? 1 : 0),
                Math.min(open[0], at - Math.max(reach, tuning.whole(Constant.TRAINING_FACTOR) * (at - open[0]))));
        int to = Math.min(
                last - (last - at > tuning.whole(Constant.UNTRIMMED_FRAMES) ? 1 : 0),
                Math.max(
                        open[open.length - 1],
                        at + Math.max(reach, tuning.whole(Constant.TRAINING_FACTOR) * (open[open.length - 1] - at))));
        double[] likelihood = likelihood(reader, from, to);
        long start = features.sample(open[0]);
        int offset = (open[0] - from) * block;
        double[] posterior =
                Arrays.copyOfRange(likelihood, offset, offset + (open[open.length - 1] - open[0]) * block + 1);
        addBlockEvidence(
                posterior, Arrays.copyOfRange(shortfall, open[0] - low, shortfall.length), features.sample(at) - start);
        return summarise(posterior, start, earliest, latest);
    }

    /** Joins the blocks' evidence to the samples' likelihood. Ties go to the blocks' place. */
    private void addBlockEvidence(double[] posterior, double[] shortfall, long coarse) {
        double weight = tuning.get(Constant.BLOCK_EVIDENCE_WEIGHT);
        for (int t = 0; t < posterior.length; t++) {
            int frame = t / block;
            double along = t % block / (double) block;
            double loss = (1 - along) * shortfall[frame] + along * shortfall[Math.min(frame + 1, shortfall.length - 1)];
            posterior[t] = posterior[t] - loss * weight - 1e-9 * (double) Math.abs(t - coarse);
        }
    }

    /** By how much the evidence near each frame falls short of the best. Blocks say nothing finer than a block. */
    private double[] shortfall(int low, int high) {
        SplitScorer scorer = boundary.evidence().scorer();
        double[] evidence = IntStream.rangeClosed(low, high)
                .mapToDouble(frame -> scorer.evidence(boundary.from(), frame, boundary.to()))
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
                .filter(c -> IntStream.range(from, to)
                        .noneMatch(frame -> features.spectra().isFlat(features.blocks()[frame], c)))
                .mapToObj(c -> white[c])
                .toArray(double[][]::new);
        return SampleLikelihood.of(series, length, (boundary.at() - from) * block, block, topCycles, tuning);
    }

    private Place summarise(double[] posterior, long start, long earliest, long latest) {
        int mode = Vectors.indexOfGreatest(
                posterior, (int) Math.max(0, earliest - start), (int) Math.min(posterior.length, latest - start + 1));
        double[] mass = cumulativeMass(posterior);
        long low = countBelow(mass, 0.025 * mass[mass.length - 1]);
        long high = countBelow(mass, 0.975 * mass[mass.length - 1]);

        long before = Math.round(tuning.get(Constant.EARLY_MARGIN_CYCLES) / topCycles);
        long after = (long) (before * tuning.get(Constant.LATE_MARGIN_SHARE));
        return new Place(
                start + mode,
                Math.max(1, start + Math.min(mode, low) - before),
                Math.min(features.sample(features.frames()) - 1, start + Math.max(mode, high) + after));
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
