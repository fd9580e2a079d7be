package org.specshift.detect.eeg;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import org.specshift.detect.ChangePoint;
import org.specshift.recording.Stretch;

/** Ties the edges of a surge to points, adding one where a sure change has none. */
final class EpisodeEdges {
    /** In seconds: how long before its power rises a seizure may begin, with flattening or low fast activity. */
    static final double LEAD = 20;

    private final BandPowers searched;
    private final Surges surges;
    private final Points points;
    private final Predicate<Stretch> free;

    /** Takes a test of whether a stretch is clear of other episodes. */
    EpisodeEdges(BandPowers searched, Surges surges, Points points, Predicate<Stretch> free) {
        this.searched = searched;
        this.surges = surges;
        this.points = points;
        this.free = free;
    }

    Stretch of(Surge surge) {
        return new Stretch(start(surge), end(surge));
    }

    private long start(Surge surge) {
        Stretch own = surge.samples();
        long length = own.to() - own.from();
        return firstChange(surge)
                .or(() -> builtUp(surge))
                .or(() -> points.at(own.from()))
                .or(() -> strongest(own.from(), own.from() + Math.min(length / 4, searched.samples(LEAD))))
                .or(() -> points.mark(new Stretch(Math.max(0, own.from() - length), own.from()), own))
                .map(ChangePoint::sample)
                .orElse(own.from());
    }

    /** It runs to the recording's end if that is near, and power stays raised until then. */
    private long end(Surge surge) {
        Stretch own = surge.samples();
        long length = own.to() - own.from();
        long total = searched.recording.samples();
        Optional<ChangePoint> last = lastChange(surge).or(() -> points.at(own.to()));
        if (own.to() == total
                || (last.isEmpty()
                        && total - own.to() < length
                        && surges.isRaised(surge, new Stretch(own.to(), total)))) {
            return total;
        }
        Stretch late = new Stretch(own.from() + length / 2, own.to());
        return last.or(() -> points.mark(late, new Stretch(own.to(), Math.min(total, own.to() + length))))
                .or(() -> strongest(late.from(), late.to()))
                .map(ChangePoint::sample)
                .orElse(own.to());
    }

    /** A point shortly before the rise is its start, if it outweighs those of the rise and leads away from the baseline. */
    private Optional<ChangePoint> firstChange(Surge surge) {
        Stretch own = surge.samples();
        long lead = Math.min(searched.samples(LEAD), own.to() - own.from());
        return strongest(own.from() - lead, own.from() + lead / 2)
                .filter(point -> point.sample() < own.from() + searched.samples(1)
                        && free.test(new Stretch(point.sample() - 1, own.to())))
                .filter(point -> {
                    Contrast across = points.across(point.sample(), searched);
                    return new Contrast(searched, across.stretch, surge.baseline()).size()
                            > new Contrast(searched, across.reference, surge.baseline()).size();
                });
    }

    /** The point where the power began to rise, if that was seconds before it crossed the threshold. */
    private Optional<ChangePoint> builtUp(Surge surge) {
        long start = surges.buildUp(surge);
        Stretch rising = new Stretch(
                start,
                Math.max(
                        surge.samples().from(),
                        points.at(surge.samples().from())
                                .map(ChangePoint::sample)
                                .orElse(0L)));
        // A build-up alone holds too few frames for a test, so the first seconds of the surge are tested with it.
        Stretch tested =
                new Stretch(start, Math.min(surge.samples().to(), rising.to() + searched.samples(Surges.ONSET)));
        return start > surge.baseline().from() && start < surge.samples().from() && free.test(rising)
                ? points.mark(new Stretch(surge.baseline().from(), start), tested)
                : Optional.empty();
    }

    /** A seizure that has waned goes on to a point that far outweighs its late stages, if power stays raised until then. */
    private Optional<ChangePoint> lastChange(Surge surge) {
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
}
