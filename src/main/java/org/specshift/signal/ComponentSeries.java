package org.specshift.signal;

import java.util.List;
import java.util.stream.IntStream;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.Recording;
import org.specshift.recording.RecordingView;

/** The series of a recording's components, on its time axis, computed by window. */
public record ComponentSeries(Recording base, int count, Reader reader) implements RecordingView {
    /** Computes a window of every component. */
    public interface Reader {
        double[][] read(long start, int length);
    }

    @Override
    public List<Channel> channels() {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Channel("PC" + number, ""))
                .toList();
    }

    @Override
    public List<Annotation> annotations() {
        return List.of();
    }

    @Override
    public double[][] read(long start, int length) {
        return reader.read(start, length);
    }
}
