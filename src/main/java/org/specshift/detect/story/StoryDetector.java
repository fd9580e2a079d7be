package org.specshift.detect.story;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Detection;
import org.specshift.detect.Detector;
import org.specshift.detect.Episode;
import org.specshift.detect.Settings;
import org.specshift.recording.Recording;
import org.specshift.setting.Parameter;
import org.specshift.setting.Syntax;

/** A method with a false-alarm level, whose points are then weighed, ranked and gathered into episodes. */
public record StoryDetector(Detector finder, Function<Recording, Narrator> narrators) implements Detector {
    public static final Parameter<Integer> MAIN_POINTS = Parameter.of("main-points", "Main points", Syntax.whole("N"))
            .whenUnset("as many as stand out")
            .must("be 0 or more", count -> count >= 0)
            .help("How many points lead the result, from the coarsest view to the finest. The others stay, as minor points.");

    private record Told(Detection found, Ranking ranking, List<Episode> episodes) {}

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(finder.parameters().stream(), Stream.of(MAIN_POINTS)).toList();
    }

    @Override
    public String citation() {
        return finder.citation() + " Main points are chosen by their size, duration and sureness.";
    }

    @Override
    public boolean skipsFilled() {
        return finder.skipsFilled();
    }

    @Override
    public int fewestBlocks() {
        return finder.fewestBlocks();
    }

    @Override
    public Detection detect(Request request) {
        Settings asked = request.settings();
        Integer strongest = asked.strongest();
        // The order is made at the usual level, so that a stricter one only shortens it.
        Settings usual = asked.with(MAIN_POINTS, null).withStrongest(null).withAlpha(Math.max(asked.alpha(), Settings.defaults().alpha()));
        Told told = tell(request, usual);
        if (strongest != null && strongest > told.ranking.levels().length) {
            told = tell(request, usual.withStrongest(strongest));
        }
        Detection found = told.found;
        int count = Objects.requireNonNullElse(strongest, told.ranking.passing(asked.alpha()));
        List<ChangePoint> points = told.ranking.first(count, asked.values().find(MAIN_POINTS));
        return new Detection(asked.withBlock(found.settings().block()), points, told.episodes, found.statistic(), found.components(), found.search(), found.warnings());
    }

    private Told tell(Request request, Settings settings) {
        return request.cache().get(Told.class, settings.values(), () -> {
            Detection found = finder.detect(request.with(settings, request.progress().part(0, 0.85)));
            Narrator.Account account = narrators.apply(request.recording()).weigh(found, request.with(settings, request.progress().part(0.85, 1)));
            return new Told(found, new Ranking(account.points()), account.episodes().stream().sorted(Episode.BY_RANK).toList());
        });
    }
}
