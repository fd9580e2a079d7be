package org.specshift.detect.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Change;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Components;
import org.specshift.detect.Detection;
import org.specshift.detect.Detector;
import org.specshift.detect.FrequencyScale;
import org.specshift.detect.Method;
import org.specshift.detect.Settings;
import org.specshift.detect.StageCache;
import org.specshift.detect.Statistic;
import org.specshift.recording.InputException;
import org.specshift.recording.Recording;
import org.specshift.signal.ComponentSeries;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/** The default method. Each stage is cached by the settings that it depends on. */
public final class AutoDetector implements Detector {

    private static final int CURVE_POINTS = 400;

    /** A search, and the points that have been placed and described so far, by their boundary and limits. */
    private record Search(Segmentation segmentation, Map<List<Long>, Examined> examined) {}

    private record Examined(Locator.Place place, Change change, Statistic.Curve curve) {}

    @Override
    public Detection detect(Recording recording, Settings settings, StageCache cache, Progress progress) {

        FrequencyScale scale = new FrequencyScale(recording.time());
        BlockChoice.requireFits(recording, Objects.requireNonNullElse(settings.block(), Settings.MIN_BLOCK));
        Whitened whitened =
                cache.get(Whitened.class, Method.AUTO, () -> Whitened.of(recording, progress.part(0, 0.05)));
        if (whitened.count() == 0) {
            throw tooFlat(recording);
        }
        int block = Objects.requireNonNullElseGet(
                settings.block(),
                () -> cache.get(
                                BlockChoice.class,
                                Method.AUTO,
                                () -> BlockChoice.of(whitened, progress.part(0.05, 0.1)))
                        .resolving(settings.band(), recording));
        int[] bins = scale.bins(settings.band(), block, recording.name());
        CellSpectra spectra =
                cache.get(CellSpectra.class, block, () -> CellSpectra.of(whitened, block, progress.part(0.1, 0.65)));
        List<BandPlan.Run> bands = spectra.plan.within(bins);
        if (bands.isEmpty()) {
            throw new InputException(
                    recording.name(),
                    "The band " + settings.band()
                            + " holds only mains hum or frequencies that were filtered out, which auto leaves aside.",
                    "Choose another band, or the method spec-pc-cp.");
        }
        Integer least = settings.minSegment();
        int shortest = least == null ? Segmentation.SHORTEST_ROWS : Math.max(2, (least - 1) / block + 1);

        List<Integer> key =
                List.of(block, bands.get(0).from(), bands.get(bands.size() - 1).to(), shortest);
        Search search = cache.get(Search.class, key, () -> {
            Features features = new Features(spectra, bands, progress.part(0.65, 0.72));
            if (features.rows() < BlockChoice.FEWEST_BLOCKS) {
                throw tooFlat(recording);
            }
            return new Search(
                    Segmentation.of(features, shortest, progress.part(0.72, 0.85)), new ConcurrentHashMap<>());
        });
        Segmentation segmentation = search.segmentation;
        double[] thresholds = segmentation.pruning().thresholds();
        double threshold = segmentation.threshold(settings.alpha());
        int significant = (int)
                Arrays.stream(thresholds).filter(each -> each >= threshold).count();
        int wanted = Objects.requireNonNullElse(settings.strongest(), significant);
        Pruning.Stage stage =
                segmentation.pruning().after(Math.max(0, thresholds.length - Math.max(wanted, significant)));
        Examined[] placed = new Examined[stage.bounds().length - 2];
        Parallel.forEach(
                placed.length,
                "Placing the points",
                progress.part(0.85, 1),
                whitened::reader,
                (reader, i) -> placed[i] =
                        examine(search, reader, stage.bounds(), i + 1, Objects.requireNonNullElse(least, 1)));
        List<Examined> examined = List.of(placed);
        List<ChangePoint> points = points(segmentation, stage, examined).stream()
                .filter(point -> point.rank() <= wanted)
                .toList();
        Set<Long> kept = points.stream().map(ChangePoint::sample).collect(Collectors.toSet());
        int rows = segmentation.features().rows();
        List<Statistic.Curve> curves = points.isEmpty()
                ? List.of(curve(segmentation, 0, rows, null))
                : examined.stream()
                        .filter(each -> kept.contains(each.place.sample()))
                        .map(Examined::curve)
                        .toList();
        return new Detection(
                settings.withBlock(block),
                points,
                new Statistic("CUSUM (σ)", curves, inDeviations(threshold)),
                new Components(
                        block,
                        spectra.heat(),
                        spectra.axes.shares(),
                        new ComponentSeries(recording, spectra.axes.components(), new AutoSeries(spectra))),
                new Detection.Search(
                        bands.stream()
                                .map(band -> spectra.plan.band(band, scale))
                                .toList(),
                        spectra.axes.components(),
                        Arrays.stream(thresholds)
                                .map(segmentation::level)
                                .sorted()
                                .toArray()),
                AutoWarnings.of(segmentation.features(), settings, points.size(), significant));
    }

    private static List<ChangePoint> points(Segmentation segmentation, Pruning.Stage stage, List<Examined> examined) {
        double[] scores = Strength.of(segmentation.features(), stage.bounds());
        return ChangePoint.ranked(IntStream.range(0, scores.length)
                .mapToObj(i -> {
                    Locator.Place place = examined.get(i).place;
                    double level = segmentation.level(stage.thresholds()[i + 1]);
                    return new ChangePoint(
                            place.sample(),
                            scores[i],
                            0,
                            new ChangePoint.Detail(place.low(), place.high(), level, examined.get(i).change),
                            null);
                })
                .toList());
    }

    private static Examined examine(Search search, Whitened.Reader reader, int[] bounds, int index, int least) {
        Features features = search.segmentation.features();
        int from = bounds[index - 1];
        int to = bounds[index + 1];
        long coarse = features.sample(bounds[index]);
        // Neighbours share the room that the minimum segment leaves between them.
        long earliest = coarse - Math.max(0, coarse - features.sample(from) - least) / 2;
        long latest = coarse + Math.max(0, features.sample(to) - coarse - least) / 2;
        return search.examined.computeIfAbsent(List.of((long) from, coarse, (long) to, earliest, latest), unused -> {
            Boundary boundary = Boundary.of(search.segmentation, from, bounds[index], to);
            Change change = Describer.describe(boundary);
            Locator.Place place = Locator.place(boundary, change, reader, earliest, latest);
            return new Examined(place, change, curve(search.segmentation, from, to, place.sample()));
        });
    }

    /** The evidence for a split at each block between two rows. Over a flat stretch it stands still. */
    private static Statistic.Curve curve(Segmentation segmentation, int from, int to, @Nullable Long point) {
        Features features = segmentation.features();
        int first = features.blocks[from + 1];
        int blocks = features.blocks[to - 1] - first + 1;
        int step = (blocks - 1) / CURVE_POINTS + 1;
        double[] values = new double[(blocks - 1) / step + 1];
        Evidence.Scales scales = segmentation.evidence().new Scales();
        Arrays.setAll(values, i -> {
            int found = Arrays.binarySearch(features.blocks, first + i * step);
            return inDeviations(scales.at(from, found >= 0 ? found : -found - 1, to));
        });
        return new Statistic.Curve(features.sample(from + 1), step * features.spectra.plan.block(), values, point);
    }

    /** Evidence as the normal deviate that is about as rare, which keeps a weak point visible beside a strong one. */
    private static double inDeviations(double evidence) {
        return Math.sqrt(2 * Math.max(0, evidence));
    }

    private static InputException tooFlat(Recording recording) {
        return new InputException(
                recording.name(),
                "The chosen channels are flat throughout, or nearly so.",
                "Choose channels that carry a signal.");
    }
}
