package org.specshift.detect.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.detect.Band;
import org.specshift.detect.Change;
import org.specshift.detect.FrequencyScale;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Recording;
import org.specshift.recording.Stretch;
import org.specshift.signal.Welch;
import org.specshift.simulate.Scenario;
import org.specshift.simulate.Simulation;

class ChangeDescriberTest {
    private static final int RATE = 128;
    private static final int HALF = 30 * RATE;
    private static final Recording SEIZURE =
            Scenario.parse("seizure").generate(7).recording();

    private static Stretch seconds(int from, int to) {
        return new Stretch((long) from * RATE, (long) to * RATE);
    }

    /** Three channels of white noise, of which the first is changed half way. */
    private static Change change(DoubleBinaryOperator ofSecondsAndValue) {
        Random random = new Random(1);
        double[][] data = new double[3][2 * HALF];
        Arrays.stream(data).forEach(channel -> Arrays.setAll(channel, t -> random.nextGaussian()));
        Arrays.setAll(
                data[0], t -> t < HALF ? data[0][t] : ofSecondsAndValue.applyAsDouble(t / (double) RATE, data[0][t]));
        return ChangeDescriber.between(MemoryRecording.of("a", RATE, data), seconds(0, 30), seconds(30, 60), null);
    }

    private static Change atTruth(String scenario) {
        Simulation simulation = Scenario.parse(scenario).generate(7);
        int at = simulation.truth().get(0);
        Recording recording = simulation.recording();
        return ChangeDescriber.between(recording, new Stretch(0, at), new Stretch(at, recording.samples()), null);
    }

    @Test
    void namesASeizuresRhythmAndItsSlowing() {
        Change onset = ChangeDescriber.between(SEIZURE, seconds(0, 70), seconds(70, 82), null);
        assertThat(onset.band().name()).isEqualTo("theta");
        assertThat(onset.channels()).startsWith("T3");

        Change slowing = ChangeDescriber.between(SEIZURE, seconds(70, 82), seconds(82, 95), null);
        assertThat(slowing.centre().before() * RATE).isBetween(6.3, 7.0);
        assertThat(slowing.centre().after() * RATE).isBetween(5.5, 6.3);
    }

    @Test
    void namesTheFundamentalThoughAHarmonicIsStronger() {
        Change change = change((t, x) -> x + 2 * Math.sin(2 * Math.PI * 7 * t) + 3 * Math.sin(2 * Math.PI * 14 * t));
        assertThat(change.band().name()).isEqualTo("theta");
        assertThat(change.channels()).containsExactly("X1");
    }

    @Test
    void aChangeOfAllFrequenciesIsBroadband() {
        Change change = change((t, x) -> 2 * x);
        assertThat(change.band().name()).isEqualTo("broadband");
        assertThat(change.decibels()).isCloseTo(6.02, within(0.4));
    }

    @ParameterizedTest
    @CsvSource({"40, 70, 95, all", "70, 95, 125, all", "100, 130, 160, all", "40, 70, 95, beta", "40, 70, 95, 5-9"})
    void decibelsAreWelchs(int from, int at, int to, String asked) {
        Band band = asked.equals("all") ? null : Band.parse(asked);
        Change change = ChangeDescriber.between(SEIZURE, seconds(from, at), seconds(at, to), band);
        int[] bins = FrequencyScale.of(SEIZURE).binsWithin(change.band(), 2 * RATE);
        double[] powers = Stream.of(seconds(from, at), seconds(at, to))
                .map(side -> Welch.of(SEIZURE, side, 2 * RATE))
                .mapToDouble(welch -> IntStream.range(0, SEIZURE.channels().size())
                        .filter(c -> change.channels()
                                .contains(SEIZURE.channels().get(c).name()))
                        .mapToDouble(c -> welch.power(c, bins))
                        .sum())
                .toArray();
        assertThat(change.decibels()).isCloseTo(10 * Math.log10(powers[1] / powers[0]), within(0.05));
        if (band != null) {
            assertThat(List.of(change.band().low(), change.band().high()))
                    .allMatch(end -> end >= band.low() && end <= band.high());
        }
    }

    @Test
    void flatAndSaturatedStretchesAreLeftOut() {
        for (double ripple : new double[] {0, 1e-6}) {
            Change stopped = change((t, x) -> 3000 + ripple * (x + 1e3 * t));
            assertThat(stopped.channels()).containsExactly("X1");
            assertThat(stopped.decibels()).isCloseTo(-40, within(1e-9));
        }
        assertThat(change((t, x) -> t < 45 ? 2 * x : 3000).decibels()).isCloseTo(6.02, within(0.6));
    }

    @Test
    void tellsCouplingAndAMovedRhythmFromPower() {
        Change coupled = atTruth("coherence");
        assertThat(coupled.kind()).isEqualTo(Change.Kind.COUPLING);
        assertThat(coupled.band().name()).isEqualTo("beta");
        assertThat(coupled.channels()).isSubsetOf("X1", "X2", "X3", "X4");
        assertThat(atTruth("lead-lag").kind()).isEqualTo(Change.Kind.COUPLING);
        assertThat(atTruth("rhythm-shift").centre().after() * RATE).isCloseTo(17.5, within(1.0));
        assertThat(atTruth("one-channel").channels()).containsExactly("X1");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 17})
    void aSideOfAFewSamplesGivesFiniteFigures(int samples) {
        for (Recording recording :
                List.of(SEIZURE, Scenario.parse("prices").generate(7).recording())) {
            for (Band band : Arrays.asList(null, Band.of(8, 12))) {
                Change change =
                        ChangeDescriber.between(recording, new Stretch(0, 900), new Stretch(900, 900L + samples), band);
                assertThat(change.decibels()).isBetween(-40.0, 40.0);
                assertThat(change.channels()).isNotEmpty();
            }
        }
    }
}
