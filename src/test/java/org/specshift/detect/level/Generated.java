package org.specshift.detect.level;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;

/** Seeded series with known answers. */
enum Generated {
    WHITE((random, rows) -> autoregression(random, rows, 0)),
    AUTOREGRESSION((random, rows) -> autoregression(random, rows, 0.9)),
    RANDOM_WALK((random, rows) -> autoregression(random, rows, 1)),
    WILD_WALK((random, rows) -> DoubleStream.iterate(
                    0,
                    value -> value
                            + random.nextGaussian()
                                    / Math.sqrt(DoubleStream.generate(random::nextGaussian)
                                            .limit(4)
                                            .map(normal -> normal * normal)
                                            .average()
                                            .orElseThrow()))
            .limit(rows)
            .toArray()),
    SMOOTH_WALK((random, rows) -> walk(autoregression(random, rows, 0.5))),
    DRIFT((random, rows) -> plus(autoregression(random, rows, 1), row -> 3 * random.nextGaussian())),
    TREND((random, rows) -> noisy(random, rows, row -> 5.0 * row / rows)),
    GROWTH((random, rows) -> noisy(random, rows, row -> 10 * Math.exp(3.0 * row / rows))),
    SHORT_SEASON((random, rows) -> noisy(random, rows, row -> 5 * Math.sin(row * Math.PI / 6))),
    LONG_SEASON((random, rows) -> noisy(random, rows, row -> 5 * Math.sin(2 * Math.PI * 5.3 * row / rows + 1))),
    OUTLIERS((random, rows) -> noisy(random, rows, row -> random.nextDouble() < 0.03 ? 20 : 0));

    private interface Generator {
        double[] make(Random random, int rows);
    }

    @SuppressWarnings("ImmutableEnumChecker")
    private final Generator generator;

    Generated(Generator generator) {
        this.generator = generator;
    }

    double[] make(Random random, int rows) {
        return generator.make(random, rows);
    }

    /** A course under white noise of deviation 1. */
    static double[] noisy(Random random, int rows, IntToDoubleFunction course) {
        return plus(autoregression(random, rows, 0), course);
    }

    static double[] plus(double[] values, IntToDoubleFunction more) {
        return IntStream.range(0, values.length)
                .mapToDouble(row -> values[row] + more.applyAsDouble(row))
                .toArray();
    }

    /** The running total of some steps. */
    static double[] walk(double[] steps) {
        double[] walk = steps.clone();
        for (int row = 1; row < walk.length; row++) {
            walk[row] += walk[row - 1];
        }
        return walk;
    }

    private static double[] autoregression(Random random, int rows, double memory) {
        double first = random.nextGaussian() / (memory < 1 ? Math.sqrt(1 - memory * memory) : 1);
        return DoubleStream.iterate(first, value -> memory * value + random.nextGaussian())
                .limit(rows)
                .toArray();
    }

    static Recording recording(double[]... series) {
        return new MemoryRecording(
                "generated", MemoryRecording.of("", 1, series).channels(), new TimeAxis.Unrated(), List.of(), series);
    }
}
