package org.specshift.io.decode;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.DoubleStream;
import org.specshift.recording.Source;
import org.specshift.recording.WindowBuffer;

/**
 * A matrix of numbers in a file, read by window.
 *
 * @param interleaved true if all channels of one instant lie together; false if each channel lies whole
 * @param scales each channel's factor
 */
public record BinarySamples(
        SharedFile file, long offset, Type type, ByteOrder order, long samples, boolean interleaved, double[] scales)
        implements Source.Samples {
    private static final int BYTES_PER_READ = 1 << 22;

    /** Named as NumPy names them: the kind, and the bytes. */
    public enum Type {
        I1,
        U1,
        I2,
        U2,
        I4,
        U4,
        I8,
        F4,
        F8;

        public int bytes() {
            return name().charAt(1) - '0';
        }

        public double read(ByteBuffer bytes, int at) {
            return switch (this) {
                case I1 -> bytes.get(at);
                case U1 -> Byte.toUnsignedInt(bytes.get(at));
                case I2 -> bytes.getShort(at);
                case U2 -> bytes.getChar(at);
                case I4 -> bytes.getInt(at);
                case U4 -> (double) Integer.toUnsignedLong(bytes.getInt(at));
                case I8 -> (double) bytes.getLong(at);
                case F4 -> bytes.getFloat(at);
                case F8 -> bytes.getDouble(at);
            };
        }
    }

    public static double[] unscaled(int channels) {
        return DoubleStream.generate(() -> 1).limit(channels).toArray();
    }

    /** An infinite or absurd value counts as missing, since its square could not be summed. */
    public static double usable(double value) {
        return Math.abs(value) < 1e100 ? value : Double.NaN;
    }

    @Override
    public double[][] read(int[] channels, long start, int length, WindowBuffer buffer) {
        double[][] window = buffer.window(channels.length, length);
        int stride = type.bytes() * (interleaved ? scales.length : 1);
        int perRead = Math.max(1, BYTES_PER_READ / stride);
        for (int done = 0; done < length; done += perRead) {
            int count = Math.min(perRead, length - done);
            ByteBuffer shared = interleaved ? bytes((start + done) * stride, count * stride) : null;
            for (int i = 0; i < channels.length; i++) {
                ByteBuffer bytes = shared != null
                        ? shared
                        : bytes((channels[i] * samples + start + done) * stride, count * stride);
                int at = interleaved ? channels[i] * type.bytes() : 0;
                for (int t = 0; t < count; t++, at += stride) {
                    window[i][done + t] = usable(scales[channels[i]] * type.read(bytes, at));
                }
            }
        }
        return window;
    }

    private ByteBuffer bytes(long position, int length) {
        return ByteBuffer.wrap(file.borrow(offset + position, length)).order(order);
    }
}
