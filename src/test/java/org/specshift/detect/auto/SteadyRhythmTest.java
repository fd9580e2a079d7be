package org.specshift.detect.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detector;
import org.specshift.detect.Settings;
import org.specshift.detect.StageCache;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Recording;
import org.specshift.simulate.Simulation;
import org.specshift.simulate.SteadyRhythm;
import org.specshift.task.Progress;

/** A stronger change is never harder to find, though whitening takes a strong rhythm out the more thoroughly. */
class SteadyRhythmTest {
    private static final double[] STRENGTHS = {1.5, 3, 10, 100, 1000};

    private static List<ChangePoint> points(Recording recording) {
        return new AutoDetector()
                .detect(new Detector.Request(
                        recording, Settings.defaults().withAlpha(0.001), new StageCache(), Progress.NONE, null))
                .points();
    }

    private static boolean findsJustTheTruth(Simulation simulation) {
        List<ChangePoint> points = points(simulation.recording());
        return points.size() == simulation.truth().size()
                && IntStream.range(0, points.size())
                        .allMatch(i -> Math.abs(points.get(i).sample()
                                        - simulation.truth().get(i))
                                <= SteadyRhythm.RATE);
    }

    @ParameterizedTest
    @CsvSource({
        "10, 1, 0.5, true",
        "2.5, 4, 0.1, true",
        "10.5, 8, 0.9, true",
        "23.3, 2, 0.1, false",
        "39, 3, 0.9, false"
    })
    void aSineOfAnyStrengthIsFoundPlacedAndNamed(double hertz, int channels, double share, boolean starts) {
        for (double strength : STRENGTHS) {
            Simulation simulation =
                    new SteadyRhythm(SteadyRhythm.Form.PURE, strength, hertz, channels, share, starts).generate(3);
            List<ChangePoint> points = points(simulation.recording());
            assertThat(points).as("strength " + strength).hasSize(1);
            ChangePoint.Detail detail = points.get(0).detail();
            assertThat((long) simulation.truth().get(0))
                    .as("strength " + strength)
                    .isBetween(detail.low(), detail.high());
            assertThat(hertz)
                    .isBetween(
                            detail.change().band().low(), detail.change().band().high());
            assertThat(detail.change().decibels() > 0).isEqualTo(starts);
        }
    }

    @Test
    void aNarrowRhythmIsFoundMoreOftenTheStrongerItIs() {
        List<Long> found = Arrays.stream(STRENGTHS)
                .mapToObj(strength -> IntStream.range(0, 8)
                        .filter(seed -> findsJustTheTruth(new SteadyRhythm(
                                        SteadyRhythm.Form.NARROW, strength, 5 + 4 * seed, 2, 0.5, seed % 2 == 0)
                                .generate(seed)))
                        .count())
                .toList();
        assertThat(found).isSorted().endsWith(8L, 8L);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 100, 1000})
    void aSmallChangeBesideALargeOneIsKept(double strength) {
        for (boolean starts : List.of(true, false)) {
            assertThat(findsJustTheTruth(
                            new SteadyRhythm(SteadyRhythm.Form.HERALDED, strength, 10, 4, 0.5, starts).generate(3)))
                    .isTrue();
        }
    }

    @Test
    void aSineThatBeatsIsNoStepButOneThatDoublesIs() {
        DoubleUnaryOperator sine = t -> 30 * Math.sin(2 * Math.PI * 10 * t);
        assertThat(points(overNoise(t -> sine.applyAsDouble(t) + 0.7 * sine.applyAsDouble(1.007 * t))))
                .isEmpty();
        assertThat(points(overNoise(t -> sine.applyAsDouble(t) * (t < 50 ? 1 : 2))))
                .singleElement()
                .satisfies(
                        point -> assertThat(point.detail().change().decibels()).isCloseTo(6.02, within(0.1)));
    }

    private static Recording overNoise(DoubleUnaryOperator ofSeconds) {
        Random random = new Random(4);
        double[][] data = new double[2][12_800];
        Arrays.stream(data)
                .forEach(channel ->
                        Arrays.setAll(channel, t -> random.nextGaussian() + ofSeconds.applyAsDouble(t / 128.0)));
        return MemoryRecording.of("a", 128, data);
    }
}
