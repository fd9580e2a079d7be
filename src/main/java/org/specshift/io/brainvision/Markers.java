package org.specshift.io.brainvision;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.specshift.io.InputFile;
import org.specshift.io.decode.PlainNumber;
import org.specshift.recording.Annotation;
import org.specshift.recording.TimeAxis;

/** A marker file's events, and the start and pauses that its New Segment markers state. */
record Markers(TimeAxis.Rated time, List<Annotation> annotations) {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMddHHmmssSSSSSS", Locale.ROOT);

    private record Marker(
            String type,
            String description,
            double sample,
            double size,
            @Nullable LocalDateTime stamp) {
        boolean startsSegment() {
            return type.equalsIgnoreCase("New Segment");
        }
    }

    static Markers read(IniFile header, double rate, InputFile file, List<String> warnings) throws IOException {
        List<Marker> markers = listed(header.get(BrainVisionFormat.COMMON, "MarkerFile"), file, warnings);
        List<Marker> segments = markers.stream().filter(Marker::startsSegment).toList();
        LocalDateTime start = segments.isEmpty() || segments.get(0).sample > 0 ? null : segments.get(0).stamp;
        // Epochs that were cut from a recording may overlap, so they are laid end to end.
        boolean continuous =
                header.get(BrainVisionFormat.COMMON, "SegmentationType").matches("(?i)|NOTSEGMENTED");
        List<Annotation> annotations = new ArrayList<>();
        List<TimeAxis.Resumption> resumptions = new ArrayList<>();
        TimeAxis.Rated time = new TimeAxis.Rated(rate, start, resumptions);
        for (Marker segment : segments.stream().filter(each -> each.sample > 0).toList()) {
            double expected = time.seconds(segment.sample);
            double stated = start == null || segment.stamp == null || !continuous
                    ? expected
                    : seconds(Duration.between(start, segment.stamp));
            if (stated - expected > 1 / rate) {
                resumptions.add(new TimeAxis.Resumption((long) segment.sample, stated));
                annotations.add(Annotation.gap(expected, stated - expected));
            } else {
                annotations.add(Annotation.join(expected));
            }
        }
        markers.forEach(marker -> annotations.add(new Annotation(
                time.seconds(marker.sample),
                marker.size > 1 ? marker.size / rate : null,
                marker.description.isEmpty() ? marker.type : marker.type + "/" + marker.description,
                false)));
        return new Markers(new TimeAxis.Rated(rate, start, List.copyOf(resumptions)), annotations);
    }

    private static double seconds(Duration duration) {
        return (double) duration.getSeconds() + duration.getNano() / 1e9;
    }

    /** In the order of their samples. */
    private static List<Marker> listed(String stated, InputFile file, List<String> warnings) throws IOException {
        Optional<Path> path = stated.isEmpty() ? Optional.empty() : file.companion(stated, "vmrk", "amrk");
        if (path.isEmpty()) {
            if (!stated.isEmpty()) {
                warnings.add("The marker file, " + stated + ", is not beside the header, so there are no annotations.");
            }
            return List.of();
        }
        List<Marker> markers = new ArrayList<>();
        IniFile.read(path.get(), file).section("Marker Infos").forEach((key, value) -> {
            String[] fields = IniFile.fields(value, 6);
            double sample = Math.max(0, PlainNumber.parse(fields[2]) - 1);
            if (Double.isFinite(sample)) {
                markers.add(new Marker(fields[0], fields[1], sample, PlainNumber.parse(fields[3]), stamp(fields[5])));
            } else {
                warnings.add("Marker " + key + " has no position, and is left out.");
            }
        });
        markers.sort(Comparator.comparingDouble(Marker::sample));
        return markers;
    }

    /** An unknown time is absent, or all zeros. */
    private static @Nullable LocalDateTime stamp(String text) {
        try {
            return text.isEmpty() ? null : LocalDateTime.parse(text, STAMP);
        } catch (DateTimeParseException e) {
            return null;
        }
    }
}
