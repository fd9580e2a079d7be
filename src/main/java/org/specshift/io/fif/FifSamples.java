package org.specshift.io.fif;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.specshift.io.decode.BinarySamples;
import org.specshift.recording.Annotation;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.recording.WindowBuffer;

/** The buffers of all the parts, end to end, and the skips between them. */
final class FifSamples implements Source.Samples {
    private static final int FIRST_SAMPLE_TAG = 208;
    private static final int BUFFER_TAG = 300;
    private static final int SKIP_BUFFERS_TAG = 301;
    private static final int SKIP_SAMPLES_TAG = 303;

    private final NavigableMap<Long, BinarySamples> buffers = new TreeMap<>();
    private final List<TimeAxis.Resumption> resumptions = new ArrayList<>();
    private final List<Annotation> gaps = new ArrayList<>();
    private long count;

    /** The acquisition's own numbers, which count skipped samples too: of the first sample, and of the one to come. */
    private long first;

    private long expected;

    FifSamples(List<FifPart> parts) {
        parts.forEach(this::append);
    }

    private void append(FifPart part) {
        FifFile file = part.file();
        double[] scales =
                part.channels().stream().mapToDouble(FifChannel::scale).toArray();
        long stated = (int) file.number(part.raw(), FIRST_SAMPLE_TAG, 0);
        long number = count == 0 ? stated : Math.max(expected, stated);
        long skippedBuffers = 0;
        for (FifFile.Tag tag : part.raw().tags()) {
            if (tag.kind() == SKIP_BUFFERS_TAG) {
                skippedBuffers += skip(file, tag);
            } else if (tag.kind() == SKIP_SAMPLES_TAG) {
                number += skip(file, tag);
            } else if (tag.kind() == BUFFER_TAG && tag.size() > 0) {
                BinarySamples.Type type = file.numberType(tag);
                int stride = type.bytes() * scales.length;
                if (tag.size() % stride != 0) {
                    throw file.input().damaged("a buffer of samples does not fit its " + scales.length + " channels");
                }
                int length = tag.size() / stride;
                add(
                        new BinarySamples(
                                file.shared(), tag.position(), type, ByteOrder.BIG_ENDIAN, length, true, scales),
                        number + skippedBuffers * length,
                        part.rate());
                number = expected;
                skippedBuffers = 0;
            }
        }
    }

    private static int skip(FifFile file, FifFile.Tag tag) {
        double[] numbers = file.numbers(tag);
        if (numbers.length != 1 || !(numbers[0] >= 0)) {
            throw file.input().damaged("a skip has no length");
        }
        return (int) numbers[0];
    }

    private void add(BinarySamples buffer, long number, double rate) {
        if (count == 0) {
            first = number;
        } else if (number > expected) {
            gaps.add(Annotation.gap((expected - first) / rate, (number - expected) / rate));
            resumptions.add(new TimeAxis.Resumption(count, (number - first) / rate));
        }
        buffers.put(count, buffer);
        count += buffer.samples();
        expected = number + buffer.samples();
    }

    long count() {
        return count;
    }

    /** How many samples after the acquisition's start the first one lies. */
    long first() {
        return first;
    }

    List<TimeAxis.Resumption> resumptions() {
        return List.copyOf(resumptions);
    }

    List<Annotation> gaps() {
        return gaps;
    }

    @Override
    public double[][] read(int[] channels, long start, int length, WindowBuffer buffer) {
        double[][] window = buffer.window(channels.length, length);
        WindowBuffer reused = new WindowBuffer();
        for (int done = 0; done < length; ) {
            Map.Entry<Long, BinarySamples> holder = Objects.requireNonNull(buffers.floorEntry(start + done));
            long within = start + done - holder.getKey();
            Objects.checkIndex(within, holder.getValue().samples());
            int taken = (int) Math.min(length - done, holder.getValue().samples() - within);
            double[][] piece = holder.getValue().read(channels, within, taken, reused);
            for (int c = 0; c < channels.length; c++) {
                System.arraycopy(piece[c], 0, window[c], done, taken);
            }
            done += taken;
        }
        return window;
    }
}
