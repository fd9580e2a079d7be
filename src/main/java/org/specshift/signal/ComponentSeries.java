package org.specshift.signal;

import java.util.List;
import java.util.stream.IntStream;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;

/** The series of a recording's components, on its time axis, computed by window. */
public record ComponentSeries(Recording source, int count, Reader reader) implements Recording {
    /** Computes a window of every component. */
    public interface Reader {
        double[][] read(long start, int length);
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public List<Channel> channels() {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Channel("PC" + number, ""))
                .toList();
    }

    @Override
    public long samples() {
        return source.samples();
    }

    @Override
    public TimeAxis time() {
        return source.time();
    }

    @Override
    public List<Annotation> annotations() {
        return List.of();
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public double[][] read(long start, int length) {
        return reader.read(start, length);
    }

    @Override
    public long inputRow(long sample) {
        return source.inputRow(sample);
    }
}
