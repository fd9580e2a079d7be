package org.specshift.recording;

import java.util.List;
import java.util.Objects;

/** A stretch of a recording. Times and rows are still those of the whole. */
public record Excerpt(Recording whole, long start, long samples) implements Recording {
    @Override
    public String name() {
        return whole.name();
    }

    @Override
    public List<Channel> channels() {
        return whole.channels();
    }

    @Override
    public TimeAxis time() {
        return whole.time() instanceof TimeAxis.Dated dated
                ? new TimeAxis.Dated(dated.dates().subList((int) start, (int) (start + samples)))
                : whole.time();
    }

    @Override
    public List<Annotation> annotations() {
        return whole.annotations();
    }

    @Override
    public List<String> warnings() {
        return whole.warnings();
    }

    @Override
    public List<Stretch> filled() {
        return whole.filled().stream()
                .map(stretch -> new Stretch(stretch.from() - start, stretch.to() - start))
                .toList();
    }

    @Override
    public double[][] read(long from, int length) {
        Objects.checkFromIndexSize(from, length, samples);
        return whole.read(start + from, length);
    }

    @Override
    public long inputRow(long sample) {
        return whole.inputRow(start + sample);
    }
}
