package org.specshift.simulate;

import java.util.List;
import org.specshift.recording.Annotation;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;

/** A simulated recording, and the first row of each new segment. */
public record Simulation(MemoryRecording recording, List<Integer> truth) {
    static Simulation of(double rate, double[][] data, List<Integer> truth) {
        MemoryRecording plain = MemoryRecording.of("Simulated", rate, data);
        List<Annotation> marks = truth.stream()
                .map(sample -> new Annotation(sample / rate, null, "True change", false))
                .toList();
        return new Simulation(new MemoryRecording(plain.name(), plain.channels(), plain.time(), marks, data), truth);
    }

    /** The recording as if it had been read from a file, with the true points among its annotations. */
    public Source source(String name) {
        Double rate = recording.time() instanceof TimeAxis.Rated rated ? rated.rate() : null;
        return new Source(
                name,
                recording.channels().stream()
                        .map(channel -> new Source.Stored(channel, rate, recording.samples(), true))
                        .toList(),
                recording.time(),
                recording.annotations(),
                List.of(),
                Source.held(recording.data()),
                () -> {});
    }
}
