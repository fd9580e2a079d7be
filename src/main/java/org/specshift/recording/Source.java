package org.specshift.recording;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.specshift.domain.Domain;

/**
 * A file's contents as stored: every numeric channel, at its own rate and in its own unit.
 *
 * @param time the time axis; where channels differ in rate, that of the fastest channel selected by default
 * @param release frees the file that the samples are read from
 */
public record Source(
        String name,
        List<Stored> channels,
        TimeAxis time,
        List<Annotation> annotations,
        List<String> warnings,
        Samples samples,
        Runnable release)
        implements AutoCloseable {

    /** A channel, and whether it is analysed unless the user says otherwise. The rate is null where none is known. */
    public record Stored(Channel channel, @Nullable Double rate, long samples, boolean selected) {}

    /** Reads windows of channels that share a rate, from any thread. A missing value is NaN. */
    public interface Samples {
        double[][] read(int[] channels, long start, int length, WindowBuffer buffer);

        default double[][] read(int[] channels, long start, int length) {
            return read(channels, start, length, new WindowBuffer());
        }
    }

    /** Samples of a format that cannot mark a value as missing, which spares a search through them. */
    public record Complete(Samples samples) implements Samples {
        @Override
        public double[][] read(int[] channels, long start, int length, WindowBuffer buffer) {
            return samples.read(channels, start, length, buffer);
        }
    }

    /** Samples held as {@code [channel][row]}. */
    public static Samples held(double[][] columns) {
        return (channels, start, length, buffer) -> Arrays.stream(channels)
                .mapToObj(channel -> Arrays.copyOfRange(columns[channel], (int) start, (int) start + length))
                .toArray(double[][]::new);
    }

    /** It goes by all the channels, so that choosing some does not change it. The user may have given another time axis. */
    public Domain likelyDomain(TimeAxis given) {
        return given.likelyDomain(channels.stream().map(Stored::channel).toList());
    }

    public double[] read(int channel, long start, int length) {
        return samples.read(new int[] {channel}, start, length)[0];
    }

    @Override
    public void close() {
        release.run();
    }
}
