package org.specshift.detect.eeg;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Artefact;
import org.specshift.detect.Change;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Episode;
import org.specshift.recording.Channel;
import org.specshift.recording.Stretch;

/** Says which artefact, if any, accounts for a change. */
final class PointArtefacts {
    /** An artefact must be in one of so many of a point's first channels to be what the finder saw. */
    private static final int LEADING = 2;

    private final BandPowers usual;
    private final Points points;
    private final List<Episode> episodes;

    PointArtefacts(BandPowers usual, Points points, List<Episode> episodes) {
        this.usual = usual;
        this.points = points;
        this.episodes = episodes;
    }

    Optional<Artefact> at(LastingChanges.Step step) {
        Contrast across = new Contrast(usual, step.after(), step.before());
        return episodes.stream()
                .filter(episode -> isEdge(step.sample(), episode.samples()))
                .flatMap(this::sign)
                .filter(sign -> Artefacts.explains(sign, across))
                .findFirst()
                .or(() -> Artefacts.between(across))
                .map(Artefacts.Sign::artefact);
    }

    /** One that the point bounds; or one that it lies in or that starts or stops there, if the finder saw the same. */
    @Nullable
    Artefact at(ChangePoint point) {
        Contrast across = points.across(point.sample(), usual);
        Change change = Objects.requireNonNull(point.detail()).change();
        int[] seen = Math.abs(change.decibels()) >= Artefacts.VISIBLE ? indices(change.channels()) : new int[0];
        Predicate<Artefacts.Sign> same = sign -> Arrays.stream(sign.channels())
                .anyMatch(c -> Arrays.stream(seen).limit(LEADING).anyMatch(other -> other == c));
        return bounded(point.sample())
                .filter(sign -> !points.steady || sign.artefact() == Artefact.MUSCLE || same.test(sign))
                .or(() -> episodes.stream()
                        .filter(episode -> point.sample() > episode.samples().from()
                                && point.sample() < episode.samples().to())
                        .flatMap(this::sign)
                        .filter(same.and(sign -> Artefacts.explains(sign, across)))
                        .findFirst())
                .or(() -> Artefacts.between(across).filter(same))
                .map(Artefacts.Sign::artefact)
                .orElse(null);
    }

    /** The listed artefact that starts or ends at a sample, if it explains how its stretch differs from what lies beyond. */
    private Optional<Artefacts.Sign> bounded(long sample) {
        return episodes.stream()
                .filter(episode -> isEdge(sample, episode.samples()))
                .flatMap(episode -> {
                    Stretch own = episode.samples();
                    long side = usual.samples(Points.SIDE);
                    Stretch beyond = sample - own.from() < own.to() - sample
                            ? new Stretch(own.from() - side, own.from())
                            : new Stretch(own.to(), own.to() + side);
                    return sign(episode).filter(sign -> Artefacts.explains(sign, new Contrast(usual, own, beyond)));
                })
                .findFirst();
    }

    private Stream<Artefacts.Sign> sign(Episode episode) {
        return Stream.ofNullable(episode.artefact())
                .map(artefact ->
                        new Artefacts.Sign(artefact, indices(episode.activity().channels())));
    }

    private boolean isEdge(long sample, Stretch samples) {
        return Math.min(Math.abs(sample - samples.from()), Math.abs(sample - samples.to()))
                <= usual.samples(Points.SAME_CHANGE);
    }

    private int[] indices(List<String> names) {
        List<String> all =
                usual.recording.channels().stream().map(Channel::name).toList();
        return names.stream().mapToInt(all::indexOf).toArray();
    }
}
