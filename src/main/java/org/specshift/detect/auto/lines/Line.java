package org.specshift.detect.auto.lines;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.specshift.detect.auto.features.Features;
import org.specshift.detect.auto.spectra.CellSpectra;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.detect.auto.whitening.Whitened;
import org.specshift.detect.auto.whitening.Whitener;
import org.specshift.recording.WindowBuffer;
import org.specshift.signal.Fourier;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/**
 * A Fourier bin of one channel at which its filter has a notch. The filter takes a steady rhythm out the more
 * thoroughly the stronger it is, so such a bin is followed in the raw signal.
 *
 * @param channel its index in the recording
 * @param amplitudes by frame; NaN where the channel is flat
 */
record Line(int channel, int bin, float[] amplitudes) {
    /** The filter's gain is looked at so many times in each bin. */
    private static final int GRID = 4;

    private static final int FRAMES_PER_TASK = 64;

    static List<Line> of(Features features, Progress progress) {
        Whitened whitened = features.spectra().whitened();
        int[] searched = features.bands().stream()
                .flatMapToInt(band -> Arrays.stream(features.spectra().plan().bins(band)))
                .toArray();
        int block = features.spectra().plan().block();
        List<List<Line>> byChannel = IntStream.range(0, whitened.count())
                .mapToObj(c -> notched(whitened.filters().get(c), block, searched, features.tuning())
                        .mapToObj(bin -> new Line(whitened.channels()[c], bin, new float[features.frames()]))
                        .toList())
                .toList();
        List<Line> lines = byChannel.stream().flatMap(List::stream).toList();
        Parallel.forEach(
                lines.isEmpty() ? 0 : (features.frames() - 1) / FRAMES_PER_TASK + 1,
                "Following steady rhythms",
                progress,
                task -> measure(features, byChannel, task * FRAMES_PER_TASK));
        return lines;
    }

    /** The searched bins at and beside each notch. A rhythm that moves a little shows in those beside. */
    private static IntStream notched(Whitener filter, int block, int[] searched, Tuning tuning) {
        double[] gains = new double[GRID * block / 2 + 1];
        Arrays.setAll(gains, i -> filter.gain(i / (double) (GRID * block)));
        int reach = GRID * tuning.whole(Constant.NOTCH_BINS);
        return IntStream.range(1, gains.length - 1)
                .filter(i -> gains[i] <= Math.min(gains[i - 1], gains[i + 1])
                        && tuning.get(Constant.NOTCH_DEPTH) * gains[i]
                                < Math.sqrt(
                                        gains[Math.max(0, i - reach)] * gains[Math.min(gains.length - 1, i + reach)]))
                .map(i -> Math.max(1, Math.round(i / (float) GRID)))
                .filter(bin -> Arrays.binarySearch(searched, bin) >= 0)
                .flatMap(bin -> IntStream.rangeClosed(bin - 1, bin + 1))
                .filter(bin -> Arrays.binarySearch(searched, bin) >= 0)
                .distinct();
    }

    private static void measure(Features features, List<List<Line>> byChannel, int first) {
        CellSpectra spectra = features.spectra();
        int block = spectra.plan().block();
        Fourier fourier = new Fourier(block);
        WindowBuffer buffer = new WindowBuffer();
        double[] series = new double[block];
        double[] re = new double[fourier.bins()];
        double[] im = new double[fourier.bins()];
        for (int frame = first; frame < Math.min(features.frames(), first + FRAMES_PER_TASK); frame++) {
            double[][] raw = spectra.whitened().recording().read(features.sample(frame), block, buffer);
            for (int c = 0; c < byChannel.size(); c++) {
                if (!byChannel.get(c).isEmpty()) {
                    System.arraycopy(raw[spectra.whitened().channels()[c]], 0, series, 0, block);
                    fourier.forwardTapered(series, re, im);
                }
                for (Line line : byChannel.get(c)) {
                    line.amplitudes[frame] = spectra.isFlat(features.blocks()[frame], c)
                            ? Float.NaN
                            : (float) Math.sqrt(re[line.bin] * re[line.bin] + im[line.bin] * im[line.bin]);
                }
            }
        }
    }
}
