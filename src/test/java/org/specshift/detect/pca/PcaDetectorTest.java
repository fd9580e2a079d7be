package org.specshift.detect.pca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.analysis.Analyser;
import org.specshift.detect.Band;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Components;
import org.specshift.detect.Detection;
import org.specshift.detect.Method;
import org.specshift.detect.Scope;
import org.specshift.detect.Settings;
import org.specshift.recording.MemoryRecording;
import org.specshift.signal.PrincipalAxes;
import org.specshift.task.Progress;

class PcaDetectorTest {
    private static final Settings PAPER = Settings.of(Method.SPEC_PC_CP);
    private static final List<Settings> VARIANTS = List.of(
            PAPER,
            PAPER.withComponent(2),
            PAPER.withScope(Scope.WHOLE),
            PAPER.withScope(Scope.WHOLE).withLags(10),
            Settings.of(Method.CONTEMPORANEOUS));

    /** Noise and a lagged common source, five times as strong in the second half. */
    private static double[][] data(int channels, int length, long seed) {
        Random random = new Random(seed);
        double[] source = DoubleStream.generate(random::nextGaussian)
                .limit(length + channels)
                .toArray();
        double[][] data = new double[channels][length];
        for (int c = 0; c < channels; c++) {
            for (int t = 0; t < length; t++) {
                data[c][t] = c + (2 * t < length ? 1 : 5) * (source[t] + source[t + c] + random.nextGaussian());
            }
        }
        return data;
    }

    private static Detection detect(double[][] data, Settings settings) {
        return new Analyser(MemoryRecording.of("test", 100, data)).run(settings, Progress.NONE);
    }

    private static List<Long> points(double[][] data, Settings settings) {
        return detect(data, settings).points().stream().map(ChangePoint::sample).toList();
    }

    @ParameterizedTest
    @CsvSource({"7, 20, 5", "3, 21, 5", "9, 25, 7", "4, 16, 3"})
    void blockScopeEqualsTheLiteralForm(int channels, int block, int span) {
        double[][] data = data(channels, 4 * block, block);
        Components fast = detect(data, PAPER.withBlock(block).withSpan(span)).components();
        double[][] series = fast.series().read(0, 4 * block);
        PrincipalAxes axes = PrincipalAxes.of(MemoryRecording.of("test", 100, data), Progress.NONE);
        for (int l = 0; l < 2; l++) {
            for (int t = 0; t < 4; t++) {
                LiteralSpectralPca literal = new LiteralSpectralPca(data, t * block, block, span, l, axes.axes()[l]);
                assertThat(Arrays.copyOfRange(series[l], t * block, (t + 1) * block))
                        .containsExactly(literal.series(), within(1e-7));
                for (int bin = 1; bin <= block / 2; bin++) {
                    assertThat(fast.power()[l][t][bin - 1] * axes.variances()[0])
                            .isCloseTo(literal.smoothedPower(bin), withinPercentage(1e-3));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {90, 91})
    void wholeScopeEqualsTheLiteralForm(int length) {
        double[][] data = data(6, length, 3);
        double[] axis = PrincipalAxes.of(MemoryRecording.of("test", 100, data), Progress.NONE)
                .axes()[0];
        double[] literal = new LiteralSpectralPca(data, 0, length, 5, 0, axis).series();
        Settings whole = PAPER.withBlock(10).withScope(Scope.WHOLE);
        for (Settings settings : List.of(whole, whole.withLags(length))) {
            assertThat(detect(data, settings).components().series().read(0, length)[0])
                    .containsExactly(literal, within(1e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void unitsAndChannelOrderChangeNoPoint(long seed) {
        double[][] data = data(6, 2000, seed);
        double factor = Math.pow(10, 10.0 * (double) seed - 35);
        double[][] scaled = Arrays.stream(data)
                .map(row -> Arrays.stream(row).map(value -> value * factor).toArray())
                .toArray(double[][]::new);
        double[][] shuffled = data.clone();
        Collections.shuffle(Arrays.asList(shuffled), new Random(seed));
        for (Settings settings : VARIANTS) {
            assertThat(points(data, settings))
                    .isNotEmpty()
                    .isEqualTo(points(scaled, settings))
                    .isEqualTo(points(shuffled, settings));
        }
    }

    @Test
    void oneFlatOrDuplicateChannelsAllWork() {
        double[] one = data(1, 2000, 7)[0];
        double[] flat = new double[one.length];
        Arrays.fill(flat, 0.1);
        for (Settings settings :
                VARIANTS.stream().filter(variant -> variant.component() == 1).toList()) {
            assertThat(points(new double[][] {one}, settings))
                    .contains(1000L)
                    .isEqualTo(points(new double[][] {one, flat}, settings))
                    .isEqualTo(points(new double[][] {one, one, one}, settings));
            assertThat(points(new double[][] {flat}, settings)).isEmpty();
        }
        Detection second = detect(new double[][] {one, one}, PAPER.withComponent(2));
        assertThat(second.points()).isEmpty();
        assertThat(second.warnings()).singleElement().asString().contains("empty");
    }

    @Test
    void thresholdAndBandReuseTheSpectra() {
        Analyser analysis = new Analyser(MemoryRecording.of("test", 100, data(3, 1000, 1)));
        assertThat(analysis.run(PAPER.withThreshold(9.0).withBand(Band.of(4, 8)), Progress.NONE)
                        .components()
                        .power())
                .isSameAs(analysis.run(PAPER, Progress.NONE).components().power());
    }
}
