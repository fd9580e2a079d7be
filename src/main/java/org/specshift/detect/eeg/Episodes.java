package org.specshift.detect.eeg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.specshift.detect.Band;
import org.specshift.detect.Change;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detector;
import org.specshift.detect.Episode;
import org.specshift.detect.Settings;
import org.specshift.recording.Recording;
import org.specshift.recording.Stretch;
import org.specshift.signal.Robust;

/** Weighs and describes the surges, and ties the edges of those that matter to points. */
final class Episodes {
    /** An episode is main if its decibels, times the root of its share of {@link #HORIZON}, reach this. */
    private static final double MAIN_DECIBELS = 3.5;

    /** In seconds. A longer recording makes an episode no less notable than ten minutes do. */
    private static final double HORIZON = 600;

    /** A rhythm is the mark of a seizure, while movement gives bursts of any size. */
    private static final double RHYTHM_WEIGHT = 2.5;

    /** In seconds. Movements and arousals are over sooner, so a shorter burst with no rhythm counts for less. */
    private static final double LONG_BURST = 30;

    /** In seconds: how long before its power rises a seizure may begin, with flattening or low fast activity. */
    static final double LEAD = 20;

    /** In seconds: how much of an episode shows where it starts. */
    private static final double ONSET = 4;

    /** Alpha that fills this share of a recording is the rest of closed eyes: a state, not an episode. */
    private static final double RESTING_SHARE = 0.15;

    /** Minor episodes and artefacts are listed from this importance, and so many at most in {@link #HORIZON}. */
    private static final double LISTED = 0.15;

    private static final double MOST_MINOR = 4;

    /** In seconds: the least that a flat or clipped stretch lasts to be listed, and the longest pause within one. */
    private static final double STUCK = 2;

    /** In decibels: the weight of a flat or clipped stretch, whose power means nothing. */
    private static final double STUCK_DECIBELS = 20;

    private final BandPowers usual;
    private final BandPowers searched;
    private final Surges surges;
    private final Points points;
    private final Settings settings;
    private final List<Episode> episodes = new ArrayList<>();

    /** Takes the powers of the usual bands, and of those that are searched. */
    Episodes(Detector.Request request, BandPowers usual, BandPowers searched, Points points) {
        this.usual = usual;
        this.searched = searched;
        this.points = points;
        surges = Surges.of(request, searched);
        settings = request.settings();
    }

    /** Only artefacts of different kinds overlap. Adds a point where a main one's edge has none. */
    List<Episode> find() {
        List<Episode> minor = new ArrayList<>();
        List<Surges.Surge> weightiest = Stream.of(Surges.Kind.BRAIN, Surges.Kind.QUIET)
                .flatMap(kind -> surges.all(kind).stream())
                .filter(this::isListed)
                .sorted(Comparator.comparingDouble(this::weight).reversed())
                .toList();
        for (Surges.Surge surge : weightiest) {
            if (isFree(surge.samples()) && !isState(surge)) {
                Episode episode = judged(surge);
                if (episode.isMain() && !isAftermath(episode)) {
                    episodes.add(bounded(surge, episode));
                } else if (!episode.isMain()) {
                    minor.add(episode);
                }
            }
        }
        if (settings.band() == null) {
            Stream.of(stuck(), surges.all(Surges.Kind.LONE), surges.all(Surges.Kind.SLOW), surges.all(Surges.Kind.FAST))
                    .flatMap(List::stream)
                    .filter(surge -> isListed(surge) && isFree(surge.samples()))
                    .forEach(surge -> Artefacts.behind(surge.kind(), contrast(usual, surge))
                            .ifPresent(sign -> minor.add(artefact(surge, sign))));
        }
        long most = episodes.size() + Math.round(MOST_MINOR * Math.max(1, Math.sqrt(seconds() / HORIZON)));
        minor.sort(Comparator.comparing((Episode episode) -> episode.artefact() != null)
                .thenComparingDouble(Episode::importance)
                .reversed());
        for (Episode episode : minor) {

            if (episodes.size() < most
                    && episode.importance() >= LISTED
                    && episodes.stream()
                            .noneMatch(other -> overlap(other.samples(), episode.samples())
                                    && (other.isMain()
                                            || episode.artefact() == null
                                            || episode.artefact() == other.artefact()))) {
                episodes.add(episode);
            }
        }
        return episodes;
    }

    private boolean isListed(Surges.Surge surge) {
        long samples = surge.samples().to() - surge.samples().from();
        return weight(surge) >= LISTED
                && samples >= Objects.requireNonNullElse(settings.minSegment(), 0)
                && searched.seconds(reference(surge)) >= STUCK;
    }

    private boolean isFree(Stretch stretch) {
        return episodes.stream().noneMatch(other -> overlap(other.samples(), stretch));
    }

    private static boolean overlap(Stretch one, Stretch other) {
        return one.from() < other.to() && other.from() < one.to();
    }

    /** What never ends and has no stages is a lasting change. So is resting alpha. */
    private boolean isState(Surges.Surge surge) {
        Stretch samples = surge.samples();
        boolean open = samples.to() == searched.recording.samples();
        if (open
                && (surge.kind() == Surges.Kind.QUIET
                        || points.within(samples.from() + searched.samples(ONSET), samples.to())
                                .isEmpty())) {
            return true;
        }
        if (surge.kind() == Surges.Kind.QUIET) {
            // After a loud stretch, a return to normal is no suppression.
            return Robust.median(new Contrast(searched, samples, searched.whole()).rises(surges.brainBands()))
                    > -surge.decibels() / 2;
        }
        Contrast contrast = contrast(usual, surge);
        double alpha = Decibels.focal(contrast.rises(Band.of(8, 12)));
        boolean alphaAlone = Stream.of(Band.of(0, 4), Band.of(4, 8))
                .allMatch(band -> Decibels.focal(contrast.rises(band)) < alpha / 2);
        return alphaAlone
                && usual.bands.get(contrast.leadingBand()).low() == 8
                && searched.seconds(samples) >= RESTING_SHARE * seconds();
    }

    /** Movement follows a seizure, for about as long again. */
    private boolean isAftermath(Episode episode) {
        return episode.activity().rhythm() == null
                && episodes.stream()
                        .anyMatch(main -> isInWakeOf(main, episode.samples().from()));
    }

    /** Whether a sample lies in an episode, or in as long a stretch after it. */
    static boolean isInWakeOf(Episode episode, long sample) {
        Stretch samples = episode.samples();
        return sample >= samples.from() && sample <= 2 * samples.to() - samples.from();
    }

    private double weight(Surges.Surge surge) {
        return surge.decibels()
                * Math.sqrt(searched.seconds(surge.samples()) / Math.min(HORIZON, seconds()))
                / MAIN_DECIBELS;
    }

    private double seconds() {
        return searched.seconds(searched.whole());
    }

    private Episode judged(Surges.Surge surge) {
        Optional<Artefacts.Sign> sign = Artefacts.explaining(contrast(usual, surge));
        if (sign.isPresent()) {
            return artefact(surge, sign.get());
        }
        Episode.Activity activity = activity(surge, surge.samples());
        return new Episode(
                surge.samples(),
                weight(surge)
                        * (activity.rhythm() == null
                                ? Math.min(1, searched.seconds(surge.samples()) / LONG_BURST)
                                : RHYTHM_WEIGHT),
                null,
                activity);
    }

    private Episode artefact(Surges.Surge surge, Artefacts.Sign sign) {
        Contrast contrast = contrast(searched, surge);
        Change change = RawSpectra.change(
                contrast, RawSpectra.named(searched, searched.bands.get(contrast.leadingBand())), sign.channels());
        Episode.Kind kind = change.decibels() > 0 ? Episode.Kind.BURST : Episode.Kind.SUPPRESSION;
        return new Episode(
                surge.samples(),
                weight(surge),
                sign.artefact(),
                new Episode.Activity(kind, change.band(), change.decibels(), change.channels(), List.of(), null));
    }

    private Episode.Activity activity(Surges.Surge surge, Stretch samples) {
        Recording recording = searched.recording;
        Contrast contrast = new Contrast(
                searched,
                samples,
                reference(new Surges.Surge(surge.kind(), samples, surge.baseline(), surge.decibels())));
        if (surge.kind() == Surges.Kind.QUIET) {
            Change change = RawSpectra.change(contrast);
            return new Episode.Activity(
                    Episode.Kind.SUPPRESSION, change.band(), change.decibels(), change.channels(), List.of(), null);
        }
        Optional<Rhythm> rhythm = Arrays.stream(surges.brainBands())
                .mapToObj(band -> Rhythm.in(contrast, Decibels.involved(contrast.rises(band)), settings.band()))
                .flatMap(Optional::stream)
                .findFirst();
        int band = rhythm.map(found -> holding(found.typical())).orElseGet(contrast::leadingBand);
        Change change = RawSpectra.change(
                contrast,
                RawSpectra.named(searched, searched.bands.get(band)),
                Decibels.involved(contrast.rises(band)));
        double rate = recording.time().rate();
        return new Episode.Activity(
                rhythm.isPresent() ? Episode.Kind.RHYTHMIC : Episode.Kind.BURST,
                change.band(),
                change.decibels(),
                change.channels(),
                onset(
                        surge,
                        contrast.reference,
                        rhythm.map(found -> holding(found.early())).orElse(band)),
                rhythm.map(found -> new Change.Shift(found.early() / rate, found.late() / rate))
                        .orElse(null));
    }

    private int holding(double hertz) {
        return (int) Math.min(
                searched.bands.size() - 1L,
                searched.bands.stream().filter(band -> band.high() < hertz).count());
    }

    /** The channels that lead in the first seconds of the rise, unless it starts in most at once. */
    private List<String> onset(Surges.Surge surge, Stretch reference, int band) {
        long from = surge.samples().from();
        double[] rises =
                new Contrast(searched, new Stretch(from, from + searched.samples(ONSET)), reference).rises(band);
        int[] leading = Arrays.stream(Decibels.greatestFirst(rises))
                .filter(c -> rises[c] >= Decibels.focal(rises) * 2 / 3)
                .toArray();
        return 2 * leading.length > searched.channels || Decibels.focal(rises) < MAIN_DECIBELS
                ? List.of()
                : RawSpectra.names(searched.recording, leading);
    }

    /** With its edges at points. */
    private Episode bounded(Surges.Surge surge, Episode episode) {
        Stretch own = surge.samples();
        long length = own.to() - own.from();
        long total = searched.recording.samples();
        long from = firstChange(surge)
                .or(() -> builtUp(surge))
                .or(() -> points.at(own.from()))
                .or(() -> strongest(own.from(), own.from() + Math.min(length / 4, searched.samples(LEAD))))
                .or(() -> points.mark(new Stretch(Math.max(0, own.from() - length), own.from()), own))
                .map(ChangePoint::sample)
                .orElse(own.from());
        Optional<ChangePoint> last = lastChange(surge).or(() -> points.at(own.to()));
        boolean open = own.to() == total
                || (last.isEmpty()
                        && total - own.to() < length
                        && surges.isRaised(surge, new Stretch(own.to(), total)));
        long to = open
                ? total
                : last.or(() -> points.mark(
                                new Stretch(own.from() + length / 2, own.to()),
                                new Stretch(own.to(), Math.min(total, own.to() + length))))
                        .map(ChangePoint::sample)
                        .orElse(own.to());
        Stretch samples = new Stretch(from, to);
        if (samples.equals(own) || searched.seconds(samples) < ONSET || !isFree(samples)) {
            return episode;
        }
        Episode.Activity activity = activity(surge, samples);
        return new Episode(
                samples,
                episode.importance(),
                null,
                activity.rhythm() == null && episode.activity().rhythm() != null ? episode.activity() : activity);
    }

    /** A point shortly before the rise is its start, if it outweighs those of the rise and leads away from the baseline. */
    private Optional<ChangePoint> firstChange(Surges.Surge surge) {
        Stretch own = surge.samples();
        long lead = Math.min(searched.samples(LEAD), own.to() - own.from());
        return strongest(own.from() - lead, own.from() + lead / 2)
                .filter(point -> point.sample() < own.from() + searched.samples(1)
                        && isFree(new Stretch(point.sample() - 1, own.to())))
                .filter(point -> {
                    Contrast across = points.across(point.sample(), searched);
                    return new Contrast(searched, across.stretch, surge.baseline()).size()
                            > new Contrast(searched, across.reference, surge.baseline()).size();
                });
    }

    /** The point where the power began to rise, if that was seconds before it crossed the threshold. */
    private Optional<ChangePoint> builtUp(Surges.Surge surge) {
        long start = surges.buildUp(surge);
        Stretch rising = new Stretch(
                start,
                Math.max(
                        surge.samples().from(),
                        points.at(surge.samples().from())
                                .map(ChangePoint::sample)
                                .orElse(0L)));
        return start > surge.baseline().from() && start < surge.samples().from() && isFree(rising)
                ? points.mark(new Stretch(surge.baseline().from(), start), rising)
                : Optional.empty();
    }

    /** A seizure that has waned goes on to a point that far outweighs its late stages, if power stays raised until then. */
    private Optional<ChangePoint> lastChange(Surges.Surge surge) {
        Stretch own = surge.samples();
        long length = own.to() - own.from();
        double stages = strongest(own.from() + length / 2, own.to())
                .map(ChangePoint::score)
                .orElse(0.0);
        return strongest(own.to(), own.to() + length)
                .filter(point -> point.score() > 2 * stages
                        && points.at(own.to())
                                .filter(near -> 2 * near.score() >= point.score())
                                .isEmpty()
                        && surges.isRaised(surge, new Stretch(own.to(), point.sample())));
    }

    private Optional<ChangePoint> strongest(long from, long to) {
        return points.within(from, to).stream().max(Comparator.comparingDouble(ChangePoint::score));
    }

    private Contrast contrast(BandPowers powers, Surges.Surge surge) {
        return new Contrast(powers, surge.samples(), reference(surge));
    }

    /** The baseline up to the surge; for one that opens the recording, what follows it. */
    private Stretch reference(Surges.Surge surge) {
        Stretch samples = surge.samples();
        return searched.seconds(new Stretch(surge.baseline().from(), samples.from())) >= ONSET
                ? new Stretch(surge.baseline().from(), samples.from())
                : new Stretch(
                        samples.to(),
                        Math.min(searched.recording.samples(), samples.to() + searched.samples(Surges.BASELINE)));
    }

    /** The stretches where some channel is flat or clipped, other than those that always are. */
    private List<Surges.Surge> stuck() {
        List<Stretch> runs = new ArrayList<>();
        for (int channel = 0; channel < usual.channels; channel++) {
            int start = -1;
            int last = -1;
            for (int frame = 0; frame <= usual.frames; frame++) {
                if (start >= 0 && (frame == usual.frames || frame - last > usual.frames(STUCK))) {
                    runs.add(new Stretch(usual.sampleAt(start), usual.sampleAt(last + 1)));
                    start = -1;
                }
                if (frame < usual.frames && usual.isStuck(frame, channel)) {
                    start = start < 0 ? frame : start;
                    last = frame;
                }
            }
        }
        runs.removeIf(run -> usual.seconds(run) < STUCK || usual.seconds(run) > seconds() - ONSET);
        return Stretch.merged(runs).stream()
                .map(run -> new Surges.Surge(
                        Surges.Kind.QUIET,
                        run,
                        new Stretch(Math.max(0, run.from() - usual.samples(Surges.BASELINE)), run.from()),
                        STUCK_DECIBELS))
                .toList();
    }
}
