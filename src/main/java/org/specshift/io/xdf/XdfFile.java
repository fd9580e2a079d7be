package org.specshift.io.xdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.specshift.io.InputFile;
import org.specshift.io.decode.SharedFile;

/**
 * An XDF file, after one pass over its chunks.
 *
 * @param size the bytes that can be read; any after them are damaged
 * @param streams those that hold samples
 * @param start when the recorder was started, by its own clock
 */
record XdfFile(
        InputFile input,
        SharedFile shared,
        long size,
        List<XdfStream> streams,
        @Nullable LocalDateTime start) {
    /** Each stream of markers takes a pass over the file. Large studies record a few dozen streams. */
    private static final int MOST_STREAMS = 256;
    /** Two months of one stream, at the usual one in 5 s. */
    private static final int MOST_OFFSETS = 1_000_000;

    static XdfFile scan(InputFile input, SharedFile shared, List<String> warnings) throws IOException {
        long size = Files.size(input.path());
        Map<Integer, XdfStream> streams = new LinkedHashMap<>();
        LocalDateTime start = null;
        int offsets = 0;
        XdfChunks chunks = new XdfChunks(shared, size, XdfChunks.FIRST);
        long sound = chunks.end();
        while (chunks.next() && (!chunks.isCut() || chunks.tag() == XdfChunks.SAMPLES)) {
            sound = chunks.isCut() ? sound : chunks.end();
            input.progress().checkCancelled();
            if (chunks.tag() == XdfChunks.FILE_HEADER) {
                start = date(XmlHeader.read(chunks, input).text("datetime"));
            } else if (chunks.tag() == XdfChunks.STREAM_HEADER && !streams.containsKey(chunks.stream())) {
                streams.put(chunks.stream(), new XdfStream(chunks.stream(), XmlHeader.read(chunks, input), input));
            } else if (chunks.tag() == XdfChunks.SAMPLES) {
                long count = chunks.count();
                owner(chunks, streams, input).claim(Math.max(0, Math.min(count, chunks.left())));
            } else if (chunks.tag() == XdfChunks.CLOCK_OFFSET && chunks.left() >= 2 * Double.BYTES) {
                ByteBuffer pair = chunks.cursor().take(2 * Double.BYTES);
                owner(chunks, streams, input).offsets().add(new XdfClock.Offset(pair.getDouble(), pair.getDouble()));
                offsets++;
            }
            if (streams.size() > MOST_STREAMS || offsets > MOST_OFFSETS) {
                throw input.fault(
                        "It has over " + MOST_STREAMS + " streams or " + MOST_OFFSETS + " clock offsets.",
                        "Export only the streams that you need.");
            }
        }
        if (sound < size) {
            warnings.add("The file is truncated or damaged: its whole chunks end after " + sound + " of its " + size
                    + " bytes. The samples up to the fault are read; copy it again to get the rest.");
        }
        return new XdfFile(
                input,
                shared,
                chunks.end(),
                streams.values().stream()
                        .filter(stream -> stream.claimedSamples() > 0 && stream.width() > 0)
                        .toList(),
                start);
    }

    private static XdfStream owner(XdfChunks chunk, Map<Integer, XdfStream> streams, InputFile input) {
        XdfStream stream = streams.get(chunk.stream());
        if (stream == null) {
            throw input.damaged("a chunk belongs to no stream");
        }
        return stream;
    }

    private static @Nullable LocalDateTime date(String text) {
        try {
            return LocalDateTime.parse(text.replaceFirst("(Z|[+-]\\d\\d:?\\d\\d)$", ""));
        } catch (DateTimeParseException e) {
            return null;
        }
    }
}
