package org.specshift.signal.prepare;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.Recording;
import org.specshift.recording.Source;
import org.specshift.recording.Spare;
import org.specshift.recording.Stretch;
import org.specshift.recording.TimeAxis;

/** Chosen channels of a source, after their transform. */
record PreparedRecording(
        Source source,
        List<Channel> channels,
        long samples,
        long inputRows,
        TimeAxis time,
        List<String> warnings,
        List<Stretch> filled,
        Reader reader,
        LongUnaryOperator rows)
        implements Recording {
    interface Reader {
        double[][] read(long start, int length, Spare spare);
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public List<Annotation> annotations() {
        return Stream.concat(source.annotations().stream(), filled.stream().map(stretch -> {
                    double onset = place(stretch.from());
                    return new Annotation(onset, place(stretch.to()) - onset, "missing", true);
                }))
                .sorted(Comparator.comparingDouble(Annotation::onset))
                .toList();
    }

    private double place(long sample) {
        double row = (double) inputRow(sample);
        return time instanceof TimeAxis.Rated rated ? rated.seconds(row) : row;
    }

    @Override
    public double[][] read(long start, int length) {
        return read(start, length, new Spare());
    }

    @Override
    public double[][] read(long start, int length, Spare spare) {
        Objects.checkFromIndexSize(start, length, samples);
        return reader.read(start, length, spare);
    }

    @Override
    public long inputRow(long sample) {
        return rows.applyAsLong(sample);
    }
}
