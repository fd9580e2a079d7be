package org.specshift.detect.structural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.BackwardElimination;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Detector;
import org.specshift.detect.Method;
import org.specshift.detect.Settings;
import org.specshift.detect.Statistic;
import org.specshift.detect.Workset;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Recording;
import org.specshift.setting.Parameter;
import org.specshift.signal.PrincipalAxes;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/** Candidates from a fused lasso on blocks, screened by an information criterion, then each cluster searched for its best sample. */
public final class StructuralBreakDetector implements Detector {
    private static final int MOST_SERIES = 12;
    private static final int MOST_LAGS = 2;
    private static final int SAMPLES_PER_SERIES = 25;
    private static final int LONGEST = 100_000;
    private static final String STATISTIC = "Fall in squared error";

    /** One block boundary, or both of a block, which one change inside it explains. */
    private record Cluster(int first, int last) {}

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public String citation() {
        return "The method (Safikhani and Shojaie) looks for breaks in a vector autoregression with a fused lasso.";
    }

    @Override
    public Detection detect(Request request) {
        return request.cache().get(Detection.class, getClass(), () -> detect(request.recording(), request.progress()));
    }

    private static Detection detect(Recording recording, Progress progress) {
        Settings settings = Settings.of(Method.STRUCTURAL_BREAK);
        Workset work = Workset.of(recording, LONGEST, progress.part(0, 0.1));
        List<String> warnings = new ArrayList<>(work.warnings());
        if (work.data().length == 0) {
            return new Detection(settings, List.of(), new Statistic(STATISTIC, List.of(), 0), null, warnings);
        }
        double[][] series = limited(work.data(), warnings, progress.part(0.1, 0.2));
        VarDesign design = IntStream.rangeClosed(1, MOST_LAGS)
                .mapToObj(order -> new VarDesign(series, order, MOST_LAGS))
                .min(Comparator.comparingDouble(VarDesign::bic))
                .orElseThrow();
        List<Cluster> clusters = clusters(screen(design, candidates(design, progress.part(0.2, 0.9)), progress));
        List<ChangePoint> points = new ArrayList<>();
        List<Statistic.Curve> curves = new ArrayList<>();
        int found = 0;
        for (int i = 0; i < clusters.size(); i++) {
            Cluster cluster = clusters.get(i);
            int from = i == 0 ? 0 : clusters.get(i - 1).last;
            int to = i + 1 == clusters.size() ? design.blocks() : clusters.get(i + 1).first;
            found = bestSample(design, from, cluster, to, found + 1);
            long sample = (long) (MOST_LAGS + found) * work.step();
            Statistic.Curve curve = curve(design, from, to, work.step(), sample);
            curves.add(curve);
            points.add(ChangePoint.at(
                    sample,
                    Arrays.stream(curve.values(), cluster.first - from - 1, cluster.last - from)
                            .max()
                            .orElseThrow()));
        }
        if (clusters.isEmpty()) {
            curves.add(curve(design, 0, design.blocks(), work.step(), null));
        }
        return new Detection(
                settings, ChangePoint.ranked(points), new Statistic(STATISTIC, curves, design.price()), null, warnings);
    }

    /** The channels, or their leading principal components where they are too many or depend on one another. */
    private static double[][] limited(double[][] data, List<String> warnings, Progress progress) {
        PrincipalAxes axes = PrincipalAxes.of(MemoryRecording.of("", 1, data), progress);
        int rank = (int)
                IntStream.range(0, data.length).filter(l -> axes.share(l) > 0).count();
        int count = Math.min(rank, Math.min(MOST_SERIES, data[0].length / SAMPLES_PER_SERIES));
        if (count == data.length) {
            return data;
        }
        warnings.add("The " + data.length + " channels are reduced to their " + count
                + " leading principal components for this method.");
        return axes.project(data, count);
    }

    /** Block boundaries where any coefficient changes. With no change, about one coefficient passes this penalty. */
    private static List<Integer> candidates(VarDesign design, Progress progress) {
        double penalty = Math.sqrt(design.length() * Math.log(2.0 * design.regressors() * design.responses()) / 2);
        List<double[]> paths = Parallel.map(
                        design.responses(),
                        "Fitting the fused lasso",
                        progress,
                        response -> FusedLasso.fit(design, response, penalty))
                .stream()
                .flatMap(Arrays::stream)
                .toList();
        return IntStream.range(1, design.blocks())
                .filter(block -> paths.stream().anyMatch(path -> Math.abs(path[block] - path[block - 1]) > 1e-9))
                .boxed()
                .toList();
    }

    /** Drops the weakest candidate for as long as that lowers the criterion. */
    private static List<Integer> screen(VarDesign design, List<Integer> candidates, Progress progress) {
        List<Integer> bounds = new ArrayList<>(candidates);
        bounds.add(0, 0);
        bounds.add(design.blocks());
        new BackwardElimination(i -> design.gain(bounds.get(i), bounds.get(i + 1), bounds.get(i + 2)), 1)
                .run(candidates.size(), gain -> gain <= design.price(), (i, gain) -> bounds.remove(i + 1), progress);
        return bounds.subList(1, bounds.size() - 1);
    }

    private static List<Cluster> clusters(List<Integer> bounds) {
        List<Cluster> clusters = new ArrayList<>();
        for (int bound : bounds) {
            boolean joins = !clusters.isEmpty() && bound - clusters.get(clusters.size() - 1).first == 1;
            clusters.add(new Cluster(joins ? clusters.remove(clusters.size() - 1).first : bound, bound));
        }
        return clusters;
    }

    /** Where, within a block of the cluster, switching from the left fit to the right one leaves the least error. */
    private static int bestSample(VarDesign design, int from, Cluster cluster, int to, int earliest) {
        DMatrixRMaj left = design.fit(from, Math.max(from + 1, cluster.first - 1));
        DMatrixRMaj right = design.fit(Math.min(to - 1, cluster.last + 1), to);
        int best = Math.max(earliest, design.start(cluster.first - 1));
        double excess = 0;
        double least = 0;
        for (int t = best; t < design.start(cluster.last + 1) - 1; t++) {
            excess += design.squaredError(left, t) - design.squaredError(right, t);
            if (excess < least) {
                least = excess;
                best = t + 1;
            }
        }
        return best;
    }

    private static Statistic.Curve curve(VarDesign design, int from, int to, int step, @Nullable Long point) {
        double[] gains = IntStream.range(from + 1, to)
                .mapToDouble(split -> Math.max(0, design.gain(from, split, to)))
                .toArray();
        return new Statistic.Curve(
                (long) (MOST_LAGS + design.start(from + 1)) * step, design.blockLength() * step, gains, point);
    }
}
