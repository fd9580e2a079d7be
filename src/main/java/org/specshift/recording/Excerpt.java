package org.specshift.recording;

import java.util.List;

/** A stretch of a recording, for work that needs its rate but not its clock, dates or annotations. */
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
        return whole.time();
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
    public double[][] read(long from, int length) {
        return whole.read(start + from, length);
    }
}
