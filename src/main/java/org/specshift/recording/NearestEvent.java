package org.specshift.recording;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The stated event that is nearest to a sample.
 *
 * @param after how far the sample lies after the event: in seconds, or in rows where there is no rate
 */
public record NearestEvent(String text, double after) {
    public static Optional<NearestEvent> to(long sample, Recording recording, List<Annotation> events) {
        return events.stream()
                .filter(event -> !event.derived())
                .map(event -> new NearestEvent(
                        event.text(),
                        recording.time() instanceof TimeAxis.Rated rated
                                ? rated.seconds((double) recording.inputRow(sample)) - event.onset()
                                : (double) sample - recording.sampleAt(event.onset())))
                .min(Comparator.comparingDouble(event -> Math.abs(event.after)));
    }
}
