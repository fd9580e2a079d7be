package org.specshift.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Band;
import org.specshift.detect.Change;
import org.specshift.detect.Detection;
import org.specshift.detect.describe.PlaceDescriber;
import org.specshift.detect.state.Grouping;
import org.specshift.recording.Annotated;
import org.specshift.recording.Annotation;
import org.specshift.recording.Recording;
import org.specshift.recording.Stretch;
import org.specshift.task.Progress;

/**
 * A finished analysis, which the window, the commands, the Java API and every export all read. Immutable.
 *
 * <p>An edit takes effect at once. What it outdates, and only reading the recording can renew, waits for {@link #measured}.
 */
public final class Analysis {
    /**
     * What a run gave.
     *
     * @param saved where it comes from, if it was read and not detected just now
     */
    record Result(
            Recipe recipe, Detection detection, @Nullable SavedAnalysis saved) {}

    /** What took reading the recording. */
    private record Measured(States states, Map<Findings.Sides, Change> changes) {}

    private final Result result;
    private final Annotated recording;
    private final Review review;
    private final Measured measured;
    private final boolean mainOnly;
    private final Findings findings;

    Analysis(Result result, Recording recording) {
        this(result, new Annotated(recording, List.of()), Review.NONE, new Measured(States.UNKNOWN, Map.of()), false);
    }

    private Analysis(Result result, Annotated recording, Review review, Measured measured, boolean mainOnly) {
        this.result = result;
        this.recording = recording;
        this.review = review;
        this.measured = measured;
        this.mainOnly = mainOnly;
        findings = new Findings(recording, result.detection, review, measured.changes);
    }

    /** With the settings as they were asked for. */
    public Recipe recipe() {
        return result.recipe;
    }

    /** With any events from a separate file. */
    public Annotated recording() {
        return recording;
    }

    /** What the method gave, before any review: its statistic, its components and the settings that it used. */
    public Detection detection() {
        return result.detection;
    }

    public Review review() {
        return review;
    }

    /** In time order, with the review laid over them. */
    public List<Finding> points() {
        return shown(findings.points);
    }

    /** In order of rank. */
    public List<Finding> episodes() {
        return shown(findings.episodes);
    }

    /** Episodes and points together: the main ones, then the others, each in time order. */
    public List<Finding> findings() {
        return Stream.concat(episodes().stream(), points().stream())
                .sorted(Comparator.comparing((Finding finding) -> !finding.isMain())
                        .thenComparingLong(finding -> finding.position().sample()))
                .toList();
    }

    /** The points that no reviewer rejected. */
    public List<Finding> standing() {
        return points().stream().filter(point -> !point.isRejected()).toList();
    }

    /** Those of them that are main. */
    public List<Finding> mainPoints() {
        return standing().stream().filter(Finding::isMain).toList();
    }

    /** Those that stand. Where the reviewer vouched for one that this result has with other edges, only the reviewer's counts. */
    public List<Finding> mainEpisodes() {
        List<Finding> main = episodes().stream()
                .filter(episode -> episode.isMain() && !episode.isRejected())
                .toList();
        return main.stream()
                .filter(episode -> episode.isOrphan()
                        || main.stream()
                                .noneMatch(other -> other.isOrphan() && (other.holds(episode) || episode.holds(other))))
                .toList();
    }

    /** The segments between the main points, grouped; empty until {@link #measured}. */
    public States states() {
        return measured.states.changes().equals(samples(mainPoints())) ? measured.states : States.UNKNOWN;
    }

    /** The stretches between all the points that stand. Measuring them reads the recording. */
    public List<Segment> segments() {
        return Segment.between(samples(standing()), recording);
    }

    /** Whether these are the findings of a saved analysis, which has no spectra or statistic to draw. */
    public boolean isRecord() {
        return result.saved != null;
    }

    /** All that the user should know about how the file was read and searched. */
    public List<String> warnings() {
        return Stream.of(
                        recording.warnings(),
                        result.detection.warnings(),
                        Detectors.ignored(recipe().settings()),
                        findings.outside == 0
                                ? List.<String>of()
                                : List.of("Edits that lie outside the range are kept, but not shown: "
                                        + findings.outside + "."))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** A finding's mark, or a blank one for it. */
    public Mark markOf(Finding finding) {
        Mark.Origin origin = findings.origin(finding);
        return Objects.requireNonNullElse(
                finding.mark(), new Mark(finding.id(), origin.place(), origin, Mark.Verdict.NONE, ""));
    }

    /** The finding here that is the same as one that was marked in another analysis of the file, if there is no doubt. */
    public Optional<Finding> sameAs(Mark mark) {
        List<Finding> all = findings();
        return all.stream()
                .filter(finding -> finding.mark() != null && finding.id().equals(mark.id()))
                .findFirst()
                .or(() -> new Review(List.of(mark))
                        .matching(all.stream().map(findings::origin).toList()).keySet().stream()
                                .findFirst()
                                .map(all::get));
    }

    public boolean isMeasured() {
        return !states().all().isEmpty() && measured.changes.keySet().containsAll(findings.displaced);
    }

    /** With all that needs the recording to be read. It belongs off the window's thread. */
    public Analysis measured(Progress progress) {
        return isMeasured() ? this : measured(changes -> grouped(changes, progress));
    }

    /** Only a point that is main on its merits is sure to part two states; one that the user asked for need not. */
    int[] grouped(List<Long> changes, Progress progress) {
        Set<Long> firm = result.detection.search() == null
                ? Set.of()
                : Set.copyOf(samples(mainPoints().stream()
                        .filter(point -> point.score() >= Detection.MAIN_SCORE)
                        .toList()));
        return Grouping.of(recording, Segment.stretches(changes, recording), firm, progress);
    }

    /** Takes what gives the segments' states, from the samples of the main points. */
    Analysis measured(Function<List<Long>, int[]> grouping) {
        List<Long> main = samples(mainPoints());
        States states =
                states().all().isEmpty() ? States.of(recording, main, grouping.apply(main), mainEpisodes()) : states();
        Map<Findings.Sides, Change> changes = new HashMap<>();
        findings.displaced.forEach(sides -> changes.put(
                sides,
                Objects.requireNonNullElseGet(
                        measured.changes.get(sides),
                        () -> PlaceDescriber.at(
                                recording,
                                new Stretch(sides.from(), sides.at()),
                                new Stretch(sides.at(), sides.to()),
                                searchedBand()))));
        return new Analysis(result, recording, review, new Measured(states, changes), mainOnly);
    }

    public Analysis with(Review other) {
        return other.equals(review) ? this : new Analysis(result, recording, other, measured, mainOnly);
    }

    public Analysis withEvents(List<Annotation> events) {
        return events.equals(recording.added())
                ? this
                : new Analysis(result, new Annotated(recording.base(), events), review, measured, mainOnly);
    }

    /** Without the minor points and episodes. */
    public Analysis mainOnly() {
        return new Analysis(result, recording, review, measured, true);
    }

    /** With them again, since what was found is the same whether or not they are shown. */
    public Analysis whole() {
        return mainOnly ? new Analysis(result, recording, review, measured, false) : this;
    }

    @Nullable
    SavedAnalysis saved() {
        return result.saved;
    }

    /** Above what was searched, EEG holds only hum and the amplifier's noise. */
    private @Nullable Band searchedBand() {
        Band asked = result.detection.settings().band();
        Detection.Search search = result.detection.search();
        return (asked == null
                        && search != null
                        && recording.domain().showsRhythms(recording.time().rate()))
                ? search.range()
                : asked;
    }

    private List<Finding> shown(List<Finding> all) {
        return mainOnly ? all.stream().filter(Finding::isMain).toList() : all;
    }

    private static List<Long> samples(List<Finding> points) {
        return points.stream()
                .map(point -> point.position().sample())
                .distinct()
                .toList();
    }
}
