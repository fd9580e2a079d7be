package org.specshift.detect.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.specshift.detect.Change;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Recording;
import org.specshift.recording.Stretch;

class PlaceDescriberTest {
    private static Recording recording(IntToDoubleFunction course, double laterNoise) {
        Random random = new Random(1);
        double[] series = IntStream.range(0, 400)
                .mapToDouble(t -> course.applyAsDouble(t) + random.nextGaussian() * (t < 200 ? 1 : laterNoise))
                .toArray();
        return MemoryRecording.of("a", 1, new double[][] {series});
    }

    private static Change across(IntToDoubleFunction course, double laterNoise) {
        return PlaceDescriber.at(recording(course, laterNoise), new Stretch(0, 200), new Stretch(200, 400), null);
    }

    @Test
    void aPlaceIsDescribedByItsLevelItsTrendOrElseItsSpectrum() {
        Change step = across(t -> t < 200 ? 10 : 14, 1);
        assertThat(step.kind()).isEqualTo(Change.Kind.LEVEL);
        assertThat(step.course().mean().after()).isCloseTo(14, within(0.2));
        Change bend = across(t -> 0.1 * Math.max(0, t - 200), 1);
        assertThat(bend.kind()).isEqualTo(Change.Kind.TREND);
        assertThat(bend.course().slope().after()).isCloseTo(0.1, within(0.01));
        Change louder = across(t -> 10, 3);
        assertThat(louder.kind()).isEqualTo(Change.Kind.POWER);
        assertThat(louder.decibels()).isCloseTo(9.5, within(2.0));
    }

    @Test
    void aSteadyTrendIsNoPartOfThePower() {
        Change louder = across(t -> 2.0 * t, 3);
        assertThat(louder.kind()).isEqualTo(Change.Kind.POWER);
        assertThat(louder.decibels()).isCloseTo(9.5, within(2.0));
    }

    @Test
    void aFoundChangeOfPowerIsRevisedOnlyWhereTheCourseMoves() {
        Change power = across(t -> 10, 3);
        Stretch before = new Stretch(0, 200);
        Stretch after = new Stretch(200, 400);
        assertThat(PlaceDescriber.revised(recording(t -> 10, 3), before, after, power))
                .isSameAs(power);
        assertThat(PlaceDescriber.revised(recording(t -> Math.max(0, t - 200), 3), before, after, power)
                        .kind())
                .isEqualTo(Change.Kind.TREND);
    }
}
