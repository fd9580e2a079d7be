package org.specshift.detect.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specshift.analysis.Analyser;
import org.specshift.detect.Band;
import org.specshift.detect.Change;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Settings;
import org.specshift.recording.Recording;
import org.specshift.recording.RecordingView;
import org.specshift.recording.Stretch;
import org.specshift.task.Progress;

class LevelDetectorTest {
    private final Random random = new Random(1);

    private static Detection detect(Settings settings, Recording recording) {
        return new Analyser(recording).run(settings, Progress.NONE);
    }

    private static List<ChangePoint> points(double[]... series) {
        return detect(Settings.defaults(), Generated.recording(series)).points();
    }

    private static ChangePoint.Detail detail(ChangePoint point) {
        return Objects.requireNonNull(point.detail());
    }

    private static Change.Course course(ChangePoint point) {
        return Objects.requireNonNull(detail(point).change().course());
    }

    private static List<ChangePoint> breaks(double[] series) {
        return new LevelPoints(new Courses(Generated.recording(series), 1, 0.05, Progress.NONE), 1)
                .found.stream()
                        .map(LevelPoints.Found::point)
                        .filter(point -> detail(point).level() <= 0.05)
                        .toList();
    }

    private double[] shifted(int rows, int at, double size) {
        return Generated.noisy(random, rows, row -> row < at ? 10 : 10 + size);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 5, -5, 50, 5000, 1e9})
    void aShiftOfAnySizeIsOneMainPoint(double size) {
        assertThat(points(shifted(400, 150, size))).singleElement().satisfies(point -> {
            assertThat(point.sample()).isBetween(148L, 152L);
            assertThat(point.prominence().main()).isTrue();
            assertThat(detail(point).change().kind()).isEqualTo(Change.Kind.LEVEL);
            assertThat(detail(point).change().rises()).isEqualTo(size > 0);
            assertThat(course(point).mean().before()).isCloseTo(10, within(0.3));
            assertThat(course(point).mean().after()).isCloseTo(10 + size, within(0.3));
        });
    }

    @ParameterizedTest
    @CsvSource({"12, 5, 65", "12, 10, 97", "24, 5, 93", "60, 5, 99"})
    void shiftsAreFoundInShortSeries(int rows, double size, int ofAHundred) {
        assertThat(IntStream.range(0, 100)
                        .filter(run -> points(shifted(rows, rows / 2, size)).stream()
                                .anyMatch(point -> Math.abs(point.sample() - rows / 2) <= 1))
                        .count())
                .isGreaterThanOrEqualTo(ofAHundred);
    }

    @Test
    void aChangeOfTrendIsDescribedByItsSlopes() {
        assertThat(points(Generated.noisy(random, 300, row -> 0.1 * row - 0.3 * Math.max(0, row - 199))))
                .singleElement()
                .satisfies(point -> {
                    assertThat(200L)
                            .isBetween(detail(point).low(), detail(point).high());
                    assertThat(detail(point).change().kind()).isEqualTo(Change.Kind.TREND);
                    assertThat(course(point).slope().before()).isCloseTo(0.1, within(0.01));
                    assertThat(course(point).slope().after()).isCloseTo(-0.2, within(0.01));
                });
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"WILD_WALK", "DRIFT", "SMOOTH_WALK"})
    void falseAlarmsStayNearTheLevel(Generated kind) {
        assertThat(IntStream.range(0, 100)
                        .map(run -> breaks(kind.make(random, 300)).size())
                        .sum())
                .isLessThanOrEqualTo(8);
    }

    @ParameterizedTest
    @EnumSource(names = {"TREND", "SHORT_SEASON", "LONG_SEASON", "OUTLIERS", "RANDOM_WALK"})
    void aShiftShowsThroughWhatIsNoChange(Generated kind) {
        assertThat(breaks(Generated.plus(kind.make(random, 300), row -> row < 130 ? 0 : 12)))
                .extracting(ChangePoint::sample)
                .containsExactly(130L);
    }

    @Test
    void theIntervalHoldsTheTruth() {
        List<ChangePoint.Detail> found = IntStream.range(0, 100)
                .mapToObj(run -> breaks(shifted(300, 120, 1.5)))
                .flatMap(List::stream)
                .map(LevelDetectorTest::detail)
                .toList();
        assertThat(found)
                .filteredOn(detail -> detail.low() <= 120 && detail.high() >= 120)
                .hasSizeGreaterThanOrEqualTo(92);
        assertThat(found.stream()
                        .mapToLong(detail -> detail.high() - detail.low())
                        .average()
                        .orElseThrow())
                .isLessThan(12);
    }

    @Test
    void levelsThatAlternateEvenlyAreNoSeason() {
        assertThat(points(Generated.noisy(random, 1000, row -> row / 100 % 2 * 5)))
                .extracting(ChangePoint::sample)
                .containsExactly(100L, 200L, 300L, 400L, 500L, 600L, 700L, 800L, 900L);
    }

    /** These give more points than the level says, since a stretch of each can be just like a shift or a turn. */
    @ParameterizedTest
    @CsvSource({"WILD_WALK, 1", "DRIFT, 0.2", "SMOOTH_WALK, 0.2"})
    void harderWalksMakeNoStaircase(Generated kind, double pointsARun) {
        assertThat(IntStream.range(0, 60)
                        .map(run -> breaks(kind.make(random, 500)).size())
                        .average()
                        .orElseThrow())
                .isLessThan(pointsARun);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 100, 10_000})
    void aCalmThatGivesWayToARiseAndAFallHasItsTurns(double size) {
        double[] steps = IntStream.range(0, 300)
                .mapToDouble(row ->
                        row < 180 ? random.nextGaussian() : size * (random.nextGaussian() + (row < 240 ? 1 : -1)))
                .toArray();
        assertThat(points(Generated.walk(steps)))
                .filteredOn(point -> point.prominence().main())
                .hasSizeLessThanOrEqualTo(3)
                .anyMatch(point -> Math.abs(point.sample() - 180) <= 15
                        && detail(point).change().course() != null)
                .anyMatch(point -> Math.abs(point.sample() - 240) <= 15
                        && detail(point).change().course() != null);
    }

    @Test
    void aSmoothFallBetweenTwoLevelsHasAStartAndAnEnd() {
        double[] series =
                Generated.plus(Generated.RANDOM_WALK.make(random, 300), row -> -500 * Math.tanh((row - 150) / 25.0));
        assertThat(breaks(series))
                .anyMatch(point -> Math.abs(point.sample() - 120) <= 15)
                .anyMatch(point -> Math.abs(point.sample() - 180) <= 15)
                .hasSizeLessThanOrEqualTo(3)
                .allMatch(point -> detail(point).high() - detail(point).low() < 75);
    }

    @Test
    void compoundGrowthHasNoTurn() {
        double[] logs = Generated.plus(Generated.RANDOM_WALK.make(random, 300), row -> 2.0 * row);
        assertThat(breaks(Arrays.stream(logs).map(log -> Math.exp(log / 200)).toArray()))
                .isEmpty();
    }

    @Test
    void manyUnevenShiftsDoNotHideOneAnother() {
        int[] starts = IntStream.iterate(20, row -> row < 980, row -> row + 16 + random.nextInt(16))
                .toArray();
        double[] series = Generated.noisy(
                random,
                1000,
                row -> 5.0
                        * (Arrays.stream(starts).filter(start -> start <= row).count() % 2));
        assertThat(starts).hasSize(41);
        assertThat(breaks(series))
                .hasSizeBetween(39, 41)
                .allMatch(point -> Arrays.stream(starts).anyMatch(start -> Math.abs(start - point.sample()) <= 2));
    }

    @Test
    void aSharedShiftIsOnePointThatNamesItsSeries() {
        assertThat(points(shifted(400, 200, 0), shifted(400, 200, 3), shifted(400, 200, 0), shifted(400, 200, -8)))
                .singleElement()
                .satisfies(
                        point -> assertThat(detail(point).change().channels()).containsExactly("X4", "X2"));
    }

    @Test
    void aChangeOfVarianceIsFoundBesideAShift() {
        double[] series = IntStream.range(0, 3000)
                .mapToDouble(row -> (row < 1000 ? 0 : 20) + (row < 2000 ? 1 : 3) * random.nextGaussian())
                .toArray();
        List<ChangePoint> points = points(series);
        assertThat(points)
                .extracting(point -> detail(point).change().kind())
                .containsExactly(Change.Kind.LEVEL, Change.Kind.POWER);
        assertThat(points.get(1).sample()).isBetween(1980L, 2020L);
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 500})
    void regularSeriesHaveAResultAndNoPoint(int rows) {
        for (IntToDoubleFunction course : List.<IntToDoubleFunction>of(
                row -> 0, row -> 7.1, row -> 0.1 * row, row -> row % 2, row -> row == 7 ? 9 : 1)) {
            Detection detection =
                    detect(Settings.defaults(), Generated.recording(Generated.plus(new double[rows], course)));
            assertThat(detection.points()).isEmpty();
            assertThat(detection.search()).isNotNull();
            assertThat(detection.statistic().curves()).isNotEmpty();
        }
        assertThat(points(Generated.plus(new double[rows], row -> row < 5 ? 1 : 2)))
                .extracting(ChangePoint::sample)
                .containsExactly(5L);
    }

    @Test
    void theBandAndTheShortestSegmentAreHonoured() {
        Recording recording =
                Generated.recording(Generated.noisy(random, 1000, row -> row >= 500 && row < 530 ? 8 : 0));
        assertThat(detect(Settings.defaults(), recording).points())
                .extracting(ChangePoint::sample)
                .containsExactly(500L, 530L);
        assertThat(detect(Settings.defaults().withBand(Band.of(0.2, 0.4)), recording)
                        .points())
                .isEmpty();
        assertThat(detect(Settings.defaults().withMinSegment(100), recording).points())
                .extracting(ChangePoint::sample)
                .filteredOn(sample -> sample > 465 && sample < 565)
                .hasSizeLessThan(2);
    }

    @Test
    void aFilledStretchIsNoLevel() {
        double[] series = Generated.noisy(random, 600, row -> 0.1 * row);
        Arrays.fill(series, 200, 400, series[199]);
        Recording plain = Generated.recording(series);
        Recording filled = new RecordingView() {
            @Override
            public Recording base() {
                return plain;
            }

            @Override
            public List<Stretch> filled() {
                return List.of(new Stretch(200, 400));
            }
        };
        assertThat(detect(Settings.defaults(), plain).points()).isNotEmpty();
        assertThat(detect(Settings.defaults(), filled).points()).isEmpty();
    }

    @Test
    void thePlacementAgreesWithAFitAtEachPlace() {
        Blocks blocks =
                new Series(IntStream.range(0, 120).toArray(), Generated.DRIFT.make(random, 120)).blocks(0, 3, 40);
        for (Memory memory : Memory.ALL) {
            Regression regression = new Regression(blocks, memory);
            assertThat(Placement.of(blocks, memory, 2).deviances())
                    .containsExactly(
                            IntStream.rangeClosed(2, 38)
                                    .mapToDouble(
                                            block -> regression.brokenAt(block).deviance())
                                    .toArray(),
                            within(1e-6));
        }
    }
}
