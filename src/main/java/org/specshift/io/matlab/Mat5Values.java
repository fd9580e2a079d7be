package org.specshift.io.matlab;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.specshift.io.InputFile;
import org.specshift.io.decode.BinarySamples;

/**
 * The variables of a MAT file of version 5 to 7, after MathWorks' "MAT-File Format". Every stated size is held against the
 * bytes that are there before anything is allocated, which the libraries for the format do not do.
 */
final class Mat5Values {
    private static final int HEADER = 128;
    private static final int TAG = 8;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int UTF8 = 16;
    private static final int COMPLEX = 0x800;

    private static final int CELL_CLASS = 1;
    private static final int STRUCT_CLASS = 2;
    private static final int OBJECT_CLASS = 3;
    private static final int CHAR_CLASS = 4;
    private static final int DOUBLE_CLASS = 6;
    private static final int UINT64_CLASS = 15;
    private static final int OPAQUE_CLASS = 17;

    private record Element(int type, ByteBuffer bytes) {}

    private Mat5Values() {}

    static MatValue.Struct read(InputFile file) throws IOException {
        Map<String, IntFunction<MatValue>> variables = new LinkedHashMap<>();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file.path())))) {
            ByteOrder order = take(in, HEADER).get(HEADER - 2) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            for (long left = Files.size(file.path()) - HEADER; left >= TAG; ) {
                file.progress().checkCancelled();
                ByteBuffer tag = take(in, TAG).order(order);
                int type = tag.getInt();
                ByteBuffer bytes = take(in, fitting(tag.getInt(), left - TAG)).order(order);
                left -= TAG + bytes.limit();
                require(
                        type == MATRIX || type == COMPRESSED || !bytes.hasRemaining(),
                        "a variable is of no known type");
                ByteBuffer array = type == COMPRESSED ? inflated(bytes) : bytes;
                // MATLAB keeps the insides of objects in a variable with no name.
                String name = array.hasRemaining() ? name(view(array)) : "";
                if (!name.isEmpty()) {
                    MatValue value = value(array);
                    variables.put(name, index -> value);
                }
            }
        }
        return new MatValue.Struct(1, variables);
    }

    private static ByteBuffer inflated(ByteBuffer packed) throws IOException {
        try (DataInputStream in = new DataInputStream(new InflaterInputStream(
                new ByteArrayInputStream(packed.array(), packed.arrayOffset(), packed.limit())))) {
            int length = take(in, TAG).order(packed.order()).getInt(Integer.BYTES);
            ByteBuffer bytes = take(in, fitting(length, MatValue.MOST_DEFLATION * packed.limit()));
            // Reading to the end verifies the checksum.
            in.transferTo(OutputStream.nullOutputStream());
            return bytes.order(packed.order());
        }
    }

    private static ByteBuffer take(DataInputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes);
    }

    private static String name(ByteBuffer array) {
        if ((next(array).bytes.getInt(0) & 0xff) != OPAQUE_CLASS) {
            next(array);
        }
        return ascii(next(array).bytes);
    }

    private static MatValue value(ByteBuffer stored) {
        if (!stored.hasRemaining()) {
            return new MatValue.Nothing();
        }
        ByteBuffer array = view(stored);
        int flags = next(array).bytes.getInt(0);
        int kind = flags & 0xff;
        if (kind == OPAQUE_CLASS || kind == OBJECT_CLASS) {
            // The class's name is the third element in both.
            next(array);
            next(array);
            return new MatValue.Opaque(ascii(next(array).bytes));
        }
        IntBuffer dimensions = next(array).bytes.asIntBuffer();
        int[] shape =
                IntStream.range(0, dimensions.limit()).map(dimensions::get).toArray();
        require(shape.length >= 2 && Arrays.stream(shape).allMatch(size -> size >= 0), "an array has no proper size");
        int count = (int) Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
        next(array);
        return switch (kind) {
            case CELL_CLASS -> {
                List<Element> cells = elements(array, count);
                yield new MatValue.Cells(count, index -> value(cells.get(index).bytes));
            }
            case STRUCT_CLASS -> struct(array, count);
            case CHAR_CLASS -> count == 0 ? new MatValue.Text("") : text(next(array), shape[0]);
            default -> {
                if (kind < DOUBLE_CLASS || kind > UINT64_CLASS || (flags & COMPLEX) != 0 || count == 0) {
                    yield new MatValue.Nothing();
                }
                IntToDoubleFunction values = numbers(next(array), count);
                yield new MatValue.Numbers(shape, () -> values);
            }
        };
    }

    private static MatValue struct(ByteBuffer array, int count) {
        int width = next(array).bytes.getInt(0);
        ByteBuffer names = next(array).bytes;
        int fields = width > 0 ? names.limit() / width : 0;
        List<Element> values = elements(array, (long) count * fields);
        Map<String, IntFunction<MatValue>> byName = new LinkedHashMap<>();
        IntStream.range(0, fields)
                .forEach(field -> byName.put(
                        ascii(names.slice(field * width, width)),
                        index -> value(values.get(index * fields + field).bytes)));
        return new MatValue.Struct(fields == 0 ? 0 : count, byName);
    }

    /** The rows of a character array lie interleaved, and become lines. */
    private static MatValue text(Element data, int rows) {
        boolean little = data.bytes.order() == ByteOrder.LITTLE_ENDIAN;
        Charset charset = switch (data.type) {
            case UTF8 -> StandardCharsets.UTF_8;
            case 1, 2 -> StandardCharsets.ISO_8859_1;
            case 5, 6, 18 -> Charset.forName(little ? "UTF-32LE" : "UTF-32BE");
            default -> little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        };
        return MatValue.Text.ofColumns(charset.decode(data.bytes).toString(), rows);
    }

    /** The stored type may be narrower than the array's class. */
    private static IntToDoubleFunction numbers(Element data, int count) {
        BinarySamples.Type type = switch (data.type) {
            case 1 -> BinarySamples.Type.I1;
            case 2 -> BinarySamples.Type.U1;
            case 3 -> BinarySamples.Type.I2;
            case 4 -> BinarySamples.Type.U2;
            case 5 -> BinarySamples.Type.I4;
            case 6 -> BinarySamples.Type.U4;
            case 7 -> BinarySamples.Type.F4;
            case 9 -> BinarySamples.Type.F8;
            case 12, 13 -> BinarySamples.Type.I8;
            default -> throw new IllegalArgumentException("numbers are of no known type");
        };
        int width = type.bytes();
        require((long) count * width == data.bytes.limit(), "an array's size does not fit its values");
        return index -> type.read(data.bytes, index * width);
    }

    private static List<Element> elements(ByteBuffer array, long count) {
        return Stream.generate(() -> next(array))
                .limit(fitting(count, array.remaining() / TAG))
                .toList();
    }

    /** Up to four bytes share the tag with their type and length. Elements are padded to eight bytes. */
    private static Element next(ByteBuffer array) {
        require(array.remaining() >= TAG, "an array is cut short");
        int word = array.getInt();
        boolean small = word >>> 16 != 0;
        int length = small ? fitting(word >>> 16, Integer.BYTES) : fitting(array.getInt(), array.remaining());
        ByteBuffer bytes = array.slice(array.position(), length).order(array.order());
        long padded = small ? Integer.BYTES : (length + TAG - 1L) / TAG * TAG;
        array.position((int) Math.min(array.limit(), array.position() + padded));
        return new Element(word & 0xffff, bytes);
    }

    private static ByteBuffer view(ByteBuffer bytes) {
        return bytes.duplicate().order(bytes.order());
    }

    private static String ascii(ByteBuffer bytes) {
        return StandardCharsets.ISO_8859_1.decode(bytes).toString().replaceFirst("(?s)\0.*", "");
    }

    private static int fitting(long stated, long room) {
        require(stated >= 0 && stated <= room, "a part claims more than the file holds");
        return (int) stated;
    }

    private static void require(boolean sound, String otherwise) {
        if (!sound) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
