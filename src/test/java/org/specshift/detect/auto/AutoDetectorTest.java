package org.specshift.detect.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.detect.Band;
import org.specshift.detect.Change;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Detector;
import org.specshift.detect.Settings;
import org.specshift.detect.StageCache;
import org.specshift.recording.InputException;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.Robust;
import org.specshift.simulate.Scenario;
import org.specshift.simulate.Scores;
import org.specshift.simulate.Study;
import org.specshift.task.Progress;
import org.specshift.task.Workers;

class AutoDetectorTest {
    private static Detection detect(Recording recording, Settings settings) {
        return detect(recording, settings, new StageCache());
    }

    private static Detection detect(Recording recording, Settings settings, StageCache cache) {
        return new AutoDetector().detect(new Detector.Request(recording, settings, cache, Progress.NONE, null));
    }

    private static MemoryRecording simulated(String scenario) {
        return Scenario.parse(scenario).generate(7).recording();
    }

    private static List<Long> samples(Detection detection) {
        return detection.points().stream().map(ChangePoint::sample).toList();
    }

    private static Change onlyChange(Recording recording) {
        List<ChangePoint> points = detect(recording, Settings.defaults()).points();
        assertThat(points).hasSize(1);
        return points.get(0).detail().change();
    }

    private static double[][] noise(int channels, int samples, Random random) {
        double[][] data = new double[channels][samples];
        Arrays.stream(data).forEach(channel -> Arrays.setAll(channel, t -> random.nextGaussian()));
        return data;
    }

    @ParameterizedTest
    @CsvSource({
        "I-2, 25",
        "II-16, 25",
        "III-16, 25",
        "var-flip, 5",
        "cho, 5",
        "lead-lag, 25",
        "short-event, 128",
        "rhythm-shift, 128",
        "coherence, 256",
        "one-channel, 128",
        "artefacts, 256"
    })
    void findsEachKindOfChange(String scenario, int tolerance) {
        Scores scores = new Study(List.of(Settings.defaults()), 3, 11, tolerance)
                .run(Scenario.parse(scenario), Progress.NONE)
                .get(0)
                .scores();
        assertThat(scores.recall()).isEqualTo(1);
        assertThat(scores.f1()).isGreaterThan(0.85);
    }

    @ParameterizedTest
    @ValueSource(ints = {250, 500, 900})
    void findsDozensOfCloseChanges(int gap) {
        double[][] data = noise(8, 40 * gap + 30, new Random(gap));
        Arrays.stream(data).forEach(channel -> Arrays.setAll(channel, t -> channel[t] * (1 + (t - 30) / gap % 2)));
        assertThat(samples(detect(MemoryRecording.of("a", 100, data), Settings.defaults())))
                .hasSize(39)
                .allMatch(sample -> Math.abs(Math.IEEEremainder(sample - 30.0, gap)) < 10);
    }

    @Test
    void saysWhatChanged() {
        double[][] data = noise(12, 12_000, new Random(1));
        Arrays.setAll(data[4], t -> data[4][t] * (t < 5000 ? 1 : 2));
        Change louder = onlyChange(MemoryRecording.of("a", 100, data));
        assertThat(louder.kind()).isEqualTo(Change.Kind.POWER);
        assertThat(louder.channels()).containsExactly("X5");
        assertThat(louder.decibels()).isCloseTo(6.02, within(0.5));
        assertThat(Robust.median(louder.spectra().before())).isCloseTo(0, within(0.5));

        Change moved = onlyChange(simulated("rhythm-shift"));
        assertThat(moved.centre().before() * 128).isCloseTo(15, within(1.01));
        assertThat(moved.centre().after() * 128).isCloseTo(17.5, within(1.01));

        Change coupled = onlyChange(simulated("coherence"));
        assertThat(coupled.kind()).isEqualTo(Change.Kind.COUPLING);
        assertThat(coupled.channels()).isSubsetOf("X1", "X2", "X3", "X4");
        assertThat(coupled.coherence().after())
                .isGreaterThan(coupled.coherence().before() + 0.2);
        assertThat(onlyChange(simulated("lead-lag")).kind()).isEqualTo(Change.Kind.COUPLING);
    }

    @Test
    void givesVolatilityAndCorrelationForDatedRows() {
        double[][] data = noise(7, 3000, new Random(2));
        double[] market = data[6];
        double[][] returns = new double[6][3000];
        for (int c = 0; c < 6; c++) {
            double[] own = data[c];
            Arrays.setAll(returns[c], t -> 0.01 * (t < 1500 ? own[t] : (own[t] + market[t]) * Math.sqrt(0.5)));
        }
        List<LocalDateTime> days = IntStream.range(0, 3000)
                .mapToObj(LocalDate.of(2000, 1, 1).atStartOfDay()::plusDays)
                .toList();
        Change change = onlyChange(new MemoryRecording(
                "a", MemoryRecording.of("a", 1, returns).channels(), new TimeAxis.Dated(days), List.of(), returns));
        assertThat(change.kind()).isEqualTo(Change.Kind.COUPLING);
        assertThat(change.correlation().before()).isCloseTo(0, within(0.05));
        assertThat(change.correlation().after()).isCloseTo(0.5, within(0.05));
        assertThat(change.volatility().after()).isCloseTo(0.01, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"seizure", "artefacts", "II-16"})
    void unitsAndChannelOrderChangeNothing(String scenario) {
        MemoryRecording recording = simulated(scenario);
        List<Long> expected = samples(detect(recording, Settings.defaults()));
        Random random = new Random(3);
        List<double[]> channels = new ArrayList<>(Arrays.stream(recording.data())
                .map(channel -> {
                    double unit = Math.pow(10, random.nextInt(19) - 9) * (random.nextBoolean() ? 1.7 : -1);
                    return Arrays.stream(channel)
                            .map(value -> (value + 100) * unit)
                            .toArray();
                })
                .toList());
        Collections.shuffle(channels, random);
        Recording changed = new MemoryRecording(
                "a", recording.channels(), recording.time(), List.of(), channels.toArray(double[][]::new));
        assertThat(samples(detect(changed, Settings.defaults()))).isNotEmpty().isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"seizure", "II-16"})
    void theThreadCountChangesNoDigit(String scenario) {
        Recording recording = simulated(scenario);
        Supplier<List<ChangePoint>> run =
                () -> detect(recording, Settings.defaults()).points();
        assertThat(Workers.with(5, run)).isNotEmpty().usingRecursiveComparison().isEqualTo(Workers.with(1, run));
    }

    @Test
    void levelStrongestAndShortestChooseAmongThePoints() {
        Recording recording = simulated("many-changes");
        StageCache cache = new StageCache();
        Detection usual = detect(recording, Settings.defaults(), cache);
        for (double alpha : new double[] {0.5, 0.05, 1e-10, 1e-30}) {
            assertThat(detect(recording, Settings.defaults().withAlpha(alpha), cache)
                            .points())
                    .hasSize(usual.search().pointsAt(alpha))
                    .allMatch(point -> point.detail().level() <= alpha);
        }
        assertThat(usual.search().pointsAt(1e-30)).isLessThan(usual.points().size());
        assertThat(samples(detect(recording, Settings.defaults().withStrongest(5), cache)))
                .isEqualTo(usual.points().stream()
                        .filter(point -> point.rank() <= 5)
                        .map(ChangePoint::sample)
                        .toList());
        List<Long> spaced = samples(detect(recording, Settings.defaults().withMinSegment(1700), cache));
        assertThat(IntStream.range(1, spaced.size())
                        .mapToLong(i -> spaced.get(i) - spaced.get(i - 1))
                        .min()
                        .orElseThrow())
                .isGreaterThanOrEqualTo(1700);
    }

    @Test
    void theStrongestAreGivenEvenWhereNoneIsSignificant() {
        Detection forced = detect(simulated("null-white"), Settings.defaults().withStrongest(2));
        assertThat(forced.points()).hasSize(2);
        assertThat(forced.warnings()).singleElement().asString().contains("Only 0 of the 2");
    }

    @Test
    void aBandLeavesOutChangesElsewhere() {
        Recording recording = simulated("one-channel");
        assertThat(detect(recording, Settings.defaults().withBand(Band.parse("beta")))
                        .points())
                .hasSize(1);
        assertThat(detect(recording, Settings.defaults().withBand(Band.parse("delta")))
                        .points())
                .isEmpty();
        assertThatThrownBy(() -> detect(recording, Settings.defaults().withBand(Band.of(49, 51))))
                .hasMessageContaining("mains");
    }

    @ParameterizedTest
    @CsvSource({"alpha, 8, 12", "9.5-11.5, 9.5, 11.5", "31-33, 31, 33"})
    void searchesTheBandAskedForAndSaysSo(String asked, double low, double high) {
        for (double hertz : new double[] {low - 2, (low + high) / 2, high + 2}) {
            double[][] data = noise(4, 7700, new Random(5));
            Arrays.stream(data)
                    .forEach(channel -> Arrays.setAll(
                            channel, t -> channel[t] + (t < 4000 ? 0 : 0.6 * Math.sin(2 * Math.PI * hertz * t / 128))));
            Detection detection = detect(
                    MemoryRecording.of("a", 128, data), Settings.defaults().withBand(Band.parse(asked)));
            assertThat(detection.points()).as(hertz + " Hz").hasSize(hertz > low && hertz < high ? 1 : 0);
            assertThat(detection.search().bands())
                    .extracting(Band::low, Band::high)
                    .containsExactly(Tuple.tuple(low, high));
        }
    }

    @Test
    void oddInputGivesSoundPointsOrAClearError() {
        int results = 0;
        for (int seed = 0; seed < Integer.getInteger("odd.runs", 150); seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            int length = 20 + (int) Math.pow(4000, random.nextDouble());
            double[][] data = noise(1 + random.nextInt(6), length, random);
            for (int harm = random.nextInt(5); harm > 0; harm--) {
                damage(data, random);
            }
            Settings settings = Settings.defaults()
                    .withBlock(random.nextInt(3) == 0 ? 8 + random.nextInt(60) : null)
                    .withStrongest(random.nextBoolean() ? 1 + random.nextInt(9) : null)
                    .withMinSegment(random.nextInt(3) == 0 ? 1 + random.nextInt(length) : null)
                    .withBand(random.nextInt(4) == 0 ? Band.of(0, 0.3 + 20 * random.nextDouble()) : null);
            try {
                Detection detection =
                        detect(MemoryRecording.of("odd", Math.pow(3000, random.nextDouble()), data), settings);
                assertThat(samples(detection)).as("seed " + seed).isSorted().doesNotHaveDuplicates();
                for (ChangePoint point : detection.points()) {
                    assertThat(point.sample())
                            .as("seed " + seed)
                            .isBetween(point.detail().low(), point.detail().high())
                            .isBetween(1L, length - 1L);
                    assertThat(List.of(
                                    point.score(),
                                    point.detail().level(),
                                    point.detail().change().decibels()))
                            .as("seed " + seed)
                            .allMatch(Double::isFinite);
                }
                results++;
            } catch (InputException e) {
                assertThat(e)
                        .as("seed " + seed)
                        .hasMessageMatching(
                                "odd: .*(too short|are flat|resolve no frequency|only mains hum).*\\. (Use|Choose|Widen) .*");
            }
        }
        assertThat(results).isGreaterThan(30);
    }

    private static void damage(double[][] data, Random random) {
        double[] channel = data[random.nextInt(data.length)];
        int from = random.nextBoolean() ? 0 : random.nextInt(channel.length);
        int to = random.nextBoolean() ? channel.length : from + random.nextInt(channel.length - from);
        int kind = random.nextInt(8);
        for (int t = from; t < to; t++) {
            channel[t] = switch (kind) {
                case 0 -> 0;
                case 1 -> data[0][t];
                case 2 -> Math.sin(0.7 * t);
                case 3 -> t;
                case 4 -> 1e12 * channel[t];
                case 5 -> Math.rint(channel[t] / 3);
                case 6 -> t % 2;
                default -> 3 * channel[t];
            };
        }
        if (random.nextInt(6) == 0) {
            Arrays.stream(data).forEach(each -> Arrays.fill(each, from, to, 1));
        }
    }
}
