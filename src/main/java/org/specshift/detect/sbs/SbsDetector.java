package org.specshift.detect.sbs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Detector;
import org.specshift.detect.Method;
import org.specshift.detect.Settings;
import org.specshift.detect.Statistic;
import org.specshift.detect.Workset;
import org.specshift.recording.Recording;
import org.specshift.setting.Parameter;
import org.specshift.signal.PrincipalAxes;
import org.specshift.signal.Vectors;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/** Sums the CUSUMs that pass their own thresholds, splits at the largest well-supported sum, and recurses. */
public final class SbsDetector implements Detector {
    private static final int MOST_PAIRED = 12;
    private static final int MOST_VALUES = 20_000_000;
    private static final double FALSE_ALARMS = 0.05;

    private record Sequence(double[] sums, double threshold) {}

    private record Stretch(int from, int to) {}

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public String citation() {
        return "The method (Cho and Fryzlewicz) applies sparsified binary segmentation to wavelet periodograms.";
    }

    @Override
    public Detection detect(Request request) {
        return request.cache().get(Detection.class, getClass(), () -> detect(request.recording(), request.progress()));
    }

    private static Detection detect(Recording recording, Progress progress) {
        int channels = recording.channels().size();
        int mostSources = channels <= MOST_PAIRED ? channels * (channels + 1) / 2 : channels;
        Workset work = Workset.of(
                recording, Math.max(1000, MOST_VALUES / HaarCusum.SCALES / mostSources), progress.part(0, 0.1));
        List<String> warnings = new ArrayList<>(work.warnings());
        List<double[]> sources = new ArrayList<>(Arrays.asList(work.data()));
        if (channels <= MOST_PAIRED) {
            sources.addAll(differences(work.data()));
        } else {
            warnings.add("With over " + MOST_PAIRED
                    + " channels, pairs are not searched: a change of correlation alone is not seen.");
        }
        List<ChangePoint> points = new ArrayList<>();
        List<Statistic.Curve> curves = new ArrayList<>();
        if (!sources.isEmpty()) {
            List<Sequence> sequences = sequences(sources, progress.part(0.1, 0.9));
            int margin = HaarCusum.margin(sources.get(0).length);
            Deque<Stretch> open = new ArrayDeque<>(List.of(new Stretch(0, sources.get(0).length)));
            while (!open.isEmpty()) {
                progress.checkCancelled();
                Stretch stretch = open.remove();
                if (stretch.to - stretch.from <= 2 * margin) {
                    continue;
                }
                double[] sum = sparsifiedSum(sequences, stretch);
                int best = bestSupported(sum, margin);
                Long sample = null;
                if (best > 0) {
                    sample = (long) (stretch.from + best) * work.step();
                    points.add(ChangePoint.at(sample, sum[best]));
                    open.add(new Stretch(stretch.from, stretch.from + best));
                    open.add(new Stretch(stretch.from + best, stretch.to));
                }
                curves.add(new Statistic.Curve(
                        (long) (stretch.from + margin) * work.step(),
                        work.step(),
                        Arrays.copyOfRange(sum, margin, sum.length - margin + 1),
                        sample));
            }
        }
        return new Detection(
                Settings.of(Method.SBS),
                ChangePoint.ranked(points),
                new Statistic("Sparsified CUSUM", curves, 0),
                null,
                warnings);
    }

    /** Each pair's difference, or its sum where the two are negatively correlated. Copies cancel, and are dropped. */
    private static List<double[]> differences(double[][] data) {
        List<double[]> differences = new ArrayList<>();
        for (int a = 0; a < data.length; a++) {
            for (int b = 0; b < a; b++) {
                double[] difference = data[a].clone();
                Vectors.addScaled(difference, -Math.copySign(1, Vectors.dot(data[a], data[b])), data[b]);
                if (Vectors.dot(difference, difference) > PrincipalAxes.NEGLIGIBLE * difference.length) {
                    differences.add(difference);
                }
            }
        }
        return differences;
    }

    private static List<Sequence> sequences(List<double[]> sources, Progress progress) {
        NullThresholds thresholds =
                new NullThresholds(sources.get(0).length, FALSE_ALARMS / HaarCusum.SCALES / sources.size());
        return Parallel.map(sources.size(), "Simulating thresholds", progress, index -> {
                    double[][] sums = HaarCusum.runningSums(sources.get(index));
                    double[] levels = thresholds.of(sources.get(index));
                    return IntStream.range(0, sums.length)
                            .mapToObj(scale -> new Sequence(sums[scale], levels[scale]))
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static double[] sparsifiedSum(List<Sequence> sequences, Stretch stretch) {
        double[] weights = HaarCusum.weights(stretch.to - stretch.from);
        double[] cusum = new double[weights.length];
        double[] sum = new double[weights.length];
        for (Sequence sequence : sequences) {
            HaarCusum.compute(sequence.sums, stretch.from, weights, cusum);
            for (int k = 0; k < sum.length; k++) {
                sum[k] += cusum[k] > sequence.threshold ? cusum[k] : 0;
            }
        }
        return sum;
    }

    /** The largest sum that is positive for half a margin either way, or 0. */
    private static int bestSupported(double[] sum, int margin) {
        int reach = margin / 2;
        int best = 0;
        int positiveRun = 0;
        for (int k = 0; k <= sum.length - margin + reach; k++) {
            positiveRun = sum[k] > 0 ? positiveRun + 1 : 0;
            if (k - reach >= margin && positiveRun > 2 * reach && sum[k - reach] > sum[best]) {
                best = k - reach;
            }
        }
        return best;
    }
}
