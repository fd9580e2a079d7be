package org.specshift.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Change;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Components;
import org.specshift.detect.Detection;
import org.specshift.detect.FrequencyScale;
import org.specshift.detect.Mark;
import org.specshift.detect.Settings;
import org.specshift.figure.ChangeWording;
import org.specshift.recording.Channel;
import org.specshift.recording.NearestEvent;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;

/** A detection as the command line prints it. Fields may be added, but never renamed or removed. */
public final class ResultJson {
    private ResultJson() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** As {@code json + "\n"}, which would first set up a whole mapper, and take a tenth of a run. */
    public static String line(ObjectNode json) {
        StringWriter text = new StringWriter();
        try (JsonParser tree = json.traverse();
                JsonGenerator out = new JsonFactory().createGenerator(text)) {
            tree.nextToken();
            out.copyCurrentStructure(tree);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    public static ObjectNode of(Recording recording, Detection detection, List<String> warnings) {
        Settings settings = detection.settings();
        ObjectNode json = object().put("file", recording.name())
                .put("method", settings.method().id())
                .put("samples", recording.inputRows())
                .put("rate", recording.time() instanceof TimeAxis.Rated rated ? Double.valueOf(rated.rate()) : null);
        recording.channels().stream().map(Channel::name).forEach(json.putArray("channels")::add);
        String band = settings.band() == null ? null : settings.band().toString();
        ObjectNode used = json.putObject("settings");
        ArrayNode explained = json.putArray("varianceExplained");
        Components components = detection.components();
        if (components != null) {
            used.put("block", settings.block())
                    .put("band", band)
                    .put("component", settings.component())
                    .put("scope", settings.scope().name().toLowerCase(Locale.ROOT))
                    .put("span", settings.span())
                    .put("lags", settings.lags())
                    .put("threshold", detection.statistic().threshold());
            Arrays.stream(components.varianceExplained()).forEach(explained::add);
        }
        Detection.Search search = detection.search();
        if (search != null) {
            used.put("alpha", settings.alpha())
                    .put("strongest", settings.strongest())
                    .put("minSegment", settings.minSegment())
                    .put("components", search.components());
            ArrayNode bands = used.putArray("bands");
            search.bands().forEach(each -> bands.addArray().add(each.low()).add(each.high()));
            Arrays.stream(search.levels()).forEach(json.putArray("levels")::add);
        }
        warnings.forEach(json.putArray("warnings")::add);
        ArrayNode points = json.putArray("changePoints");
        for (PointTable.Row row : PointTable.rows(recording, detection)) {
            ObjectNode point = points.addObject()
                    .put("sample", row.sample())
                    .put("seconds", row.seconds())
                    .put("date", row.date())
                    .put("score", row.score())
                    .put("rank", row.rank())
                    .put("low", row.low())
                    .put("high", row.high())
                    .put("band", band);
            point.putArray("channels");
            NearestEvent event = row.event();
            if (event != null) {
                point.putObject("event").put("text", event.text()).put("after", event.after());
            }
            Mark mark = row.mark();
            if (mark != null) {
                point.put("manual", mark.status().id()).put("comment", mark.comment());
            }
            ChangePoint.Detail detail = row.detail();
            if (detail != null) {
                describe(point, recording, detail);
            }
        }
        return json;
    }

    private static void describe(ObjectNode point, Recording recording, ChangePoint.Detail detail) {
        Change change = detail.change();
        FrequencyScale scale = new FrequencyScale(recording.time());
        change.channels().forEach(point.putArray("channels")::add);
        point.put("band", change.band().toString())
                .put("level", detail.level())
                .put("kind", change.kind().id())
                .put(
                        "direction",
                        change.kind() == Change.Kind.COUPLING || change.centre() != null
                                ? null
                                : change.decibels() >= 0 ? "up" : "down")
                .put("decibels", change.decibels())
                .put("summary", ChangeWording.briefWithChannels(recording, change));
        put(
                point,
                "rhythm",
                change.centre(),
                shift -> new Change.Shift(scale.fromCycles(shift.before()), scale.fromCycles(shift.after())));
        put(point, "coherence", change.coherence(), shift -> shift);
        put(point, "volatility", change.volatility(), shift -> ChangeWording.annualised(recording, shift));
        put(point, "correlation", change.correlation(), shift -> shift);
    }

    private static void put(
            ObjectNode point, String name, Change.@Nullable Shift shift, UnaryOperator<Change.Shift> inUnits) {
        if (shift == null) {
            point.putNull(name);
        } else {
            Change.Shift shown = inUnits.apply(shift);
            point.putObject(name).put("before", shown.before()).put("after", shown.after());
        }
    }
}
