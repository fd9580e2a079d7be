package org.specshift.signal.prepare;

import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.ComponentSeries;

/** Chosen channels of a source, after their transform. */
record PreparedRecording(
        Source source,
        List<Channel> channels,
        long samples,
        TimeAxis time,
        List<String> warnings,
        ComponentSeries.Reader reader,
        LongUnaryOperator rows)
        implements Recording {

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public List<Annotation> annotations() {
        return source.annotations();
    }

    @Override
    public double[][] read(long start, int length) {
        Objects.checkFromIndexSize(start, length, samples);
        return reader.read(start, length);
    }

    @Override
    public long inputRow(long sample) {
        return rows.applyAsLong(sample);
    }
}
