package org.specshift.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specshift.detect.Band;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.FrequencyScale;
import org.specshift.figure.ChangeWording;
import org.specshift.figure.Wording;
import org.specshift.io.CsvText;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.Fourier;
import org.specshift.signal.MarketState;

/** The segments between the points that stand: their band powers, or for dated rows their volatility and correlation. */
public final class SegmentTable {
    private static final int MOST_WINDOWS = 64;
    private static final int WINDOW_WITHOUT_RATE = 128;

    private SegmentTable() {}

    /** A row of headings, then a row a segment. The end is the row after the last. Power is in dB of unit². */
    public static List<List<String>> rows(Recording recording, Detection detection) {
        long[] bounds = Stream.of(
                        Stream.of(0L),
                        detection.standing().stream().map(ChangePoint::sample),
                        Stream.of(recording.samples()))
                .flatMap(part -> part)
                .mapToLong(Long::longValue)
                .distinct()
                .toArray();
        FrequencyScale scale = new FrequencyScale(recording.time());
        List<Band> bands = scale.presets().isEmpty() ? List.of(new Band("power", 0, 0.5)) : scale.presets();
        List<String> headings = new ArrayList<>(List.of("start", "end", "from", "to"));
        headings.addAll(
                scale.isPeriods()
                        ? List.of("volatility", "correlation")
                        : bands.stream().map(band -> band + "_db").toList());
        List<List<String>> rows = new ArrayList<>(List.of(headings));
        for (int i = 1; i < bounds.length; i++) {
            long last = bounds[i] - 1;
            List<String> row = new ArrayList<>(List.of(
                    String.valueOf(recording.inputRow(bounds[i - 1])),
                    String.valueOf(recording.inputRow(last) + 1),
                    Wording.time(recording, bounds[i - 1]),
                    Wording.time(recording, last)));
            double[] values = scale.isPeriods()
                    ? market(recording, bounds[i - 1], bounds[i])
                    : powers(recording, bounds[i - 1], bounds[i], bands);
            Arrays.stream(values).forEach(value -> row.add(Double.isFinite(value) ? CsvText.number(value, 4) : ""));
            rows.add(row);
        }
        return rows;
    }

    /** The same under headings for people. */
    public static List<List<String>> readable(Recording recording, Detection detection) {
        List<List<String>> rows = rows(recording, detection);
        rows.set(
                0,
                rows.get(0).stream()
                        .map(name ->
                                name.replaceFirst("^(start|end)$", "$1 row").replace("_db", " (dB)"))
                        .map(name -> Character.toUpperCase(name.charAt(0)) + name.substring(1))
                        .toList());
        return rows;
    }

    private static double[] market(Recording recording, long from, long to) {
        MarketState state = MarketState.of(
                recording.read(from, (int) (to - from)),
                IntStream.range(0, recording.channels().size()).toArray());
        return new double[] {
            ChangeWording.annualised(recording, state.volatility()),
            recording.channels().size() > 1 ? state.correlation() : Double.NaN
        };
    }

    /** Welch's method, over windows spread through the segment, and the mean over channels. */
    private static double[] powers(Recording recording, long from, long to, List<Band> bands) {
        FrequencyScale scale = new FrequencyScale(recording.time());
        int length = (int) Math.min(
                to - from,
                recording.time() instanceof TimeAxis.Rated rated
                        ? Math.max(16, Math.round(2 * rated.rate()))
                        : WINDOW_WITHOUT_RATE);
        double[] powers = new double[bands.size()];
        if (length >= 4) {
            int count = (int) Math.min(MOST_WINDOWS, 2 * (to - from) / length - 1);
            List<int[]> bins =
                    bands.stream().map(band -> scale.binsWithin(band, length)).toList();
            Fourier fourier = new Fourier(length);
            double[] re = new double[fourier.bins()];
            double[] im = new double[fourier.bins()];
            for (int w = 0; w < count; w++) {
                for (double[] series :
                        recording.read(from + w * (to - from - length) / Math.max(1, count - 1), length)) {
                    fourier.forwardTapered(series, re, im);
                    for (int b = 0; b < powers.length; b++) {
                        for (int bin : bins.get(b)) {
                            powers[b] += 2
                                    * (re[bin] * re[bin] + im[bin] * im[bin])
                                    / length
                                    / count
                                    / recording.channels().size();
                        }
                    }
                }
            }
        }
        return Arrays.stream(powers).map(power -> 10 * Math.log10(power)).toArray();
    }
}
