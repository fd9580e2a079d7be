package org.specshift.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.specshift.detect.Components;
import org.specshift.detect.Detection;
import org.specshift.detect.Settings;
import org.specshift.export.PointTable;
import org.specshift.recording.Channel;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;

/** A detection as the command line prints it. Fields may be added, but never renamed or removed. */
final class Json {
    private Json() {}

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static ObjectNode of(Recording recording, long inputRows, Detection detection, List<String> warnings) {
        Settings settings = detection.settings();
        ObjectNode json = object().put("file", recording.name())
                .put("method", settings.method().id())
                .put("samples", inputRows)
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
                    .put("threshold", settings.threshold());
            Arrays.stream(components.varianceExplained()).forEach(explained::add);
        }
        warnings.forEach(json.putArray("warnings")::add);
        ArrayNode points = json.putArray("changePoints");
        for (PointTable.Row row : PointTable.rows(recording, detection)) {
            points.addObject()
                    .put("sample", row.sample())
                    .put("seconds", row.seconds())
                    .put("date", row.date())
                    .put("score", row.score())
                    .put("rank", row.rank())
                    .putNull("low")
                    .putNull("high")
                    .put("band", band)
                    .putArray("channels");
        }
        return json;
    }
}
