package org.specshift.detect.eeg;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Artefact;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.story.Narrator;
import org.specshift.recording.Stretch;
import org.specshift.signal.Vectors;

/** The points in time order, with what has been judged of each so far. */
final class Points {
    /** In seconds: how far apart the finder and the frames may place one change. */
    static final double SAME_CHANGE = 3;

    /** In seconds: the frames blur a sharp change by this much, so within it the finder knows better. */
    private static final double AGREED = 0.75;

    /** In seconds: how much of either side tells what happened at a point. */
    static final double SIDE = 30;

    /** Real EEG swings more than the test allows for, so a point that is added must pass a stricter level. */
    private static final double ADDED_LEVEL = 0.01;

    /** In seconds: frames this far apart share few samples. */
    private static final double APART = 2;

    /** Where the recording is steady between them, the finder's test holds, and no point is added or moved. */
    final boolean steady;

    private final BandPowers powers;
    private final long gap;
    private final NavigableMap<Long, Narrator.Weighed> bySample = new TreeMap<>();

    Points(List<ChangePoint> found, BandPowers usual, BandPowers powers, long shortestSegment) {
        this.powers = powers;
        gap = Math.max(shortestSegment, powers.samples(SAME_CHANGE));
        found.forEach(point -> bySample.put(point.sample(), new Narrator.Weighed(point, 0, null)));
        steady = Steadiness.holds(usual, segments(usual.whole()));
    }

    List<Narrator.Weighed> weighed() {
        return List.copyOf(bySample.values());
    }

    /** From one sample to another, both included. */
    List<ChangePoint> within(long from, long to) {
        return from > to
                ? List.of()
                : bySample.subMap(from, true, to, true).values().stream()
                        .map(Narrator.Weighed::point)
                        .toList();
    }

    /** The point that marks the same change as a sample. */
    Optional<ChangePoint> at(long sample) {
        return nearest(sample, powers.samples(SAME_CHANGE));
    }

    /** The sample of that point, if there is one. The recording's ends stay. */
    long snapped(long sample) {
        return sample == 0 || sample == powers.recording.samples()
                ? sample
                : at(sample).map(ChangePoint::sample).orElse(sample);
    }

    boolean leadsAt(long sample) {
        return Optional.ofNullable(bySample.get(sample)).filter(Points::leads).isPresent();
    }

    static boolean leads(Narrator.Weighed point) {
        return point.importance() >= 1 && point.artefact() == null;
    }

    private Optional<ChangePoint> nearest(long sample, long reach) {
        return within(sample - reach, sample + reach).stream()
                .min(Comparator.comparingLong(point -> Math.abs(point.sample() - sample)));
    }

    /** A stretch, cut at the points within it. */
    List<Stretch> segments(Stretch stretch) {
        long[] edges = Stream.of(
                        List.of(stretch.from()),
                        bySample.subMap(stretch.from(), false, stretch.to(), false)
                                .keySet(),
                        List.of(stretch.to()))
                .flatMap(Collection::stream)
                .mapToLong(Long::longValue)
                .toArray();
        return IntStream.range(1, edges.length)
                .mapToObj(i -> new Stretch(edges[i - 1], edges[i]))
                .toList();
    }

    /** What follows a point against what precedes it, as far as its neighbours. */
    Contrast across(long sample, BandPowers view) {
        long from = Math.max(sample - powers.samples(SIDE), Objects.requireNonNullElse(bySample.lowerKey(sample), 0L));
        long to = Math.min(
                sample + powers.samples(SIDE),
                Objects.requireNonNullElse(bySample.higherKey(sample), powers.recording.samples()));
        return new Contrast(view, new Stretch(sample, to), new Stretch(from, sample));
    }

    /** The point at the change between two stretches that meet. One is added if there is none and the change is sure. */
    Optional<ChangePoint> mark(Stretch before, Stretch after) {
        long sample = after.from();
        Optional<ChangePoint> known = nearest(sample, gap);
        if (known.isPresent() || steady || sample < gap || sample > powers.recording.samples() - gap) {
            return known;
        }
        double level = level(before, after);
        if (level > ADDED_LEVEL) {
            return Optional.empty();
        }
        Contrast contrast = new Contrast(powers, after, before);
        long doubt = doubt(contrast);
        ChangePoint.Detail detail = new ChangePoint.Detail(
                Math.max(before.from(), sample - doubt),
                Math.min(after.to() - 1, sample + doubt),
                level,
                RawSpectra.change(contrast));
        ChangePoint added = new ChangePoint(sample, 0, 0, detail);
        bySample.put(sample, new Narrator.Weighed(added, 0, null));
        return Optional.of(added);
    }

    /** The same, and moved to where the stretches meet. */
    Optional<ChangePoint> place(Stretch before, Stretch after) {
        return mark(before, after).map(point -> settle(point, after.from()));
    }

    /** Moves a point to where the frames put its change, unless the two agree or a neighbour is in the way. */
    private ChangePoint settle(ChangePoint point, long sample) {
        long distance = Math.abs(point.sample() - sample);
        ChangePoint.Detail old = Objects.requireNonNull(point.detail());
        if (steady
                || distance <= powers.samples(AGREED)
                || distance > powers.samples(SAME_CHANGE)
                || within(sample - gap, sample + gap).size() > 1) {
            return point;
        }
        ChangePoint moved = new ChangePoint(
                sample,
                point.score(),
                point.rank(),
                new ChangePoint.Detail(
                        Math.min(old.low(), sample), Math.max(old.high(), sample), old.level(), old.change()));
        Narrator.Weighed was = Objects.requireNonNull(bySample.remove(point.sample()));
        bySample.put(sample, new Narrator.Weighed(moved, was.importance(), was.artefact()));
        return moved;
    }

    void raise(ChangePoint point, double importance) {
        bySample.computeIfPresent(
                point.sample(),
                (unused, old) -> new Narrator.Weighed(point, Math.max(importance, old.importance()), old.artefact()));
    }

    void name(ChangePoint point, @Nullable Artefact artefact) {
        bySample.computeIfPresent(
                point.sample(), (unused, old) -> new Narrator.Weighed(point, old.importance(), artefact));
    }

    /** Student's test of the band and channel that differ most, with a Bonferroni correction for them and for the place. */
    private double level(Stretch before, Stretch after) {
        Separation best = separation(before, after);
        if (best.degrees < 1) {
            return 1;
        }
        double tests = 2.0 * powers.bands.size() * powers.channels * powers.frames / powers.frames(APART);
        return Math.min(1, tests * TDistribution.of(best.degrees).survivalProbability(best.t));
    }

    /** Half the 95% interval of a shift in mean, 11 / effect² observations (Bai 1997), and the width of the frames. */
    private long doubt(Contrast contrast) {
        double effect = separation(contrast.reference, contrast.stretch).effect;
        return Math.round((1 + 11 / (effect * effect))
                * Math.max(powers.samples(APART), powers.sampleAt(2) - powers.sampleAt(1)));
    }

    private record Separation(double effect, double t, int degrees) {}

    private Separation separation(Stretch before, Stretch after) {
        Separation best = new Separation(0, 0, 0);
        for (int band = 0; band < powers.bands.size(); band++) {
            for (int channel = 0; channel < powers.channels; channel++) {
                double[] early = independent(before, band, channel);
                double[] late = independent(after, band, channel);
                int degrees = early.length + late.length - 2;
                double step = Math.abs(Vectors.sum(late) / late.length - Vectors.sum(early) / early.length);
                double effect = step / Math.sqrt((squares(early) + squares(late)) / degrees);
                double t = effect / Math.sqrt(1.0 / early.length + 1.0 / late.length);
                best = t > best.t && Double.isFinite(t) ? new Separation(effect, t, degrees) : best;
            }
        }
        return best;
    }

    private double[] independent(Stretch stretch, int band, int channel) {
        int end = powers.frameAt(stretch.to());
        return IntStream.iterate(
                        powers.frameAt(stretch.from()), frame -> frame < end, frame -> frame + powers.frames(APART))
                .mapToDouble(frame -> powers.at(frame, band, channel))
                .filter(Double::isFinite)
                .toArray();
    }

    private static double squares(double[] values) {
        double mean = Vectors.sum(values) / values.length;
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
    }
}
