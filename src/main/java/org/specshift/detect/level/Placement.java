package org.specshift.detect.level;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How well a break fits before each of some blocks.
 *
 * @param first the block that the first of the deviances belongs to
 * @param unbroken the deviance of no break
 */
record Placement(int first, double[] deviances, double unbroken) {
    /** Siegmund's (1988) 95% set for a change point: deviances within −2 ln(1 − √0.95) of the least. */
    private static final double WITHIN = 7.35;

    /** So many rows on either side tell the memories apart. */
    private static final int NEARBY = 200;

    /** Row by row between two indices of a series, under the memory that suits a break at the guess. */
    static Placement near(int guess, Series series, int from, int to, int shortest) {
        int start = Math.max(from, guess - NEARBY);
        Blocks nearby = series.blocks(start, 1, Math.min(to, guess + NEARBY) - start);
        Memory suited = Memory.ALL.stream()
                .map(memory -> Map.entry(
                        memory,
                        new Regression(nearby, memory).brokenAt(guess - start).deviance()))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        Placement placement = of(series.blocks(from, 1, to - from), suited, shortest);
        return new Placement(from + placement.first, placement.deviances, placement.unbroken);
    }

    /**
     * Leaves a margin of two blocks or more at either end. From two blocks after a break on, a step's innovations are the
     * constant's, and a ramp's are time's less a multiple of those, so one pass backwards serves every place.
     */
    static Placement of(Blocks blocks, Memory memory, int margin) {
        Regression regression = new Regression(blocks, memory);
        double[] times = blocks.times();
        double[] weights = blocks.weights();
        double[] clock = memory.innovations(i -> times[i], weights);
        double[][] bases = {regression.constant, regression.time, regression.values, clock};
        double[] ofConstant = new double[bases.length];
        double[] ofClock = new double[bases.length];
        double[] step = new double[bases.length];
        double[] ramp = new double[bases.length];
        double[] deviances = new double[blocks.count() - 2 * margin + 1];
        for (int at = blocks.count() - 2; at >= margin; at--) {
            double edge = blocks.edge(at);
            double step0 = weights[at];
            double step1 = weights[at + 1] * (1 - memory.lagOne());
            double ramp0 = step0 * (times[at] - edge);
            double ramp1 = weights[at + 1] * (times[at + 1] - edge - memory.lagOne() * (times[at] - edge));
            double stepSquares = ofConstant[0] + step0 * step0 + step1 * step1;
            double rampSquares =
                    ofClock[3] - 2 * edge * ofClock[0] + edge * edge * ofConstant[0] + ramp0 * ramp0 + ramp1 * ramp1;
            double stepRamp = ofClock[0] - edge * ofConstant[0] + step0 * ramp0 + step1 * ramp1;
            for (int b = 0; b < bases.length; b++) {
                step[b] = ofConstant[b] + step0 * bases[b][at] + step1 * bases[b][at + 1];
                ramp[b] = ofClock[b] - edge * ofConstant[b] + ramp0 * bases[b][at] + ramp1 * bases[b][at + 1];
                ofConstant[b] += regression.constant[at + 1] * bases[b][at + 1];
                ofClock[b] += clock[at + 1] * bases[b][at + 1];
            }
            if (at - margin < deviances.length) {
                deviances[at - margin] = regression
                        .broken(
                                new Regression.Products(step[0], step[1], step[2], stepSquares),
                                new Regression.Products(ramp[0], ramp[1], ramp[2], rampSquares),
                                stepRamp)
                        .deviance();
            }
        }
        return new Placement(margin, deviances, regression.unbroken());
    }

    int best() {
        int best = 0;
        for (int i = 1; i < deviances.length; i++) {
            best = deviances[i] < deviances[best] ? i : best;
        }
        return first + best;
    }

    double least() {
        return deviances[best() - first];
    }

    /** The places that the data cannot tell from the given one. */
    IntSummaryStatistics interval(int at) {
        return IntStream.range(0, deviances.length)
                .filter(i -> deviances[i] <= deviances[at - first] + WITHIN)
                .map(i -> first + i)
                .summaryStatistics();
    }

    /** What a break at each place gains, as a share of the most. */
    double[] gains() {
        double most = unbroken - least();
        return Arrays.stream(deviances)
                .map(deviance -> most > 0 ? Math.max(0, unbroken - deviance) / most : 0)
                .toArray();
    }
}
