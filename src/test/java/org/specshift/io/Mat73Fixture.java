package org.specshift.io;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.checksum.ChecksumUtils;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/**
 * Writes variables as MATLAB 7.3 lays them out. jhdf writes neither references nor a block before the file, so both are
 * patched in, after the HDF5 File Format Specification 3.0.
 */
final class Mat73Fixture {
    private static final int USER_BLOCK = 512;
    private static final int BASE_ADDRESS_AT = 12;
    private static final int SUPERBLOCK_CHECKSUM_AT = 44;
    private static final int DATATYPE_MESSAGE = 3;
    /** Version 1, class 7. */
    private static final short OBJECT_REFERENCE = 0x17;

    private final WritableGroup root;
    /** The paths that each list of references points to, by the list's own path. */
    private final Map<String, List<String>> references = new HashMap<>();

    private int count;

    private Mat73Fixture(WritableGroup root) {
        this.root = root;
    }

    static Path write(MatFile variables, Path file) throws IOException {
        return write(
                file,
                fixture -> variables
                        .getEntries()
                        .forEach(entry -> fixture.put(fixture.root, "", entry.getName(), entry.getValue())));
    }

    /** An object is stored as a few integers that lead to its insides. */
    static Path writeObject(String name, String className, Path file) throws IOException {
        return write(file, fixture -> {
            var object = fixture.root.putDataset(name, new int[] {-1, 2, 1, 1, 1, 1});
            object.putAttribute("MATLAB_class", className);
            object.putAttribute("MATLAB_object_decode", 3);
        });
    }

    private static Path write(Path file, Consumer<Mat73Fixture> content) throws IOException {
        Mat73Fixture fixture;
        try (WritableHdfFile hdf = HdfFile.write(file)) {
            fixture = new Mat73Fixture(hdf);
            content.accept(fixture);
        }
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        try (HdfFile hdf = HdfFile.fromBytes(bytes.array().clone())) {
            fixture.references.forEach((path, targets) -> {
                ContiguousDataset list = (ContiguousDataset) hdf.getByPath(path);
                bytes.position((int) list.getDataAddress());
                targets.forEach(target -> bytes.putLong(hdf.getByPath(target).getAddress()));
                retypeAsReferences(bytes, (int) list.getAddress());
            });
        }
        bytes.putLong(BASE_ADDRESS_AT, USER_BLOCK);
        seal(bytes, 0, SUPERBLOCK_CHECKSUM_AT);
        String header = String.format(Locale.ROOT, "%-124s\0\2IM", "MATLAB 7.3 MAT-file");
        Files.write(file, Arrays.copyOf(header.getBytes(StandardCharsets.US_ASCII), USER_BLOCK));
        return Files.write(file, bytes.array(), StandardOpenOption.APPEND);
    }

    private void put(WritableGroup parent, String parentPath, String name, Array value) {
        String path = parentPath + "/" + name;
        if (value instanceof Struct struct) {
            WritableGroup group = parent.putGroup(name);
            group.putAttribute("MATLAB_class", "struct");
            for (String field : struct.getFieldNames()) {
                if (struct.getNumElements() == 1) {
                    put(group, path, field, struct.get(field));
                } else {
                    group.putDataset(
                            field, refer(path + "/" + field, struct.getNumElements(), i -> struct.get(field, i)));
                }
            }
        } else if (value instanceof Cell cells) {
            parent.putDataset(name, refer(path, cells.getNumElements(), cells::get))
                    .putAttribute("MATLAB_class", "cell");
        } else if (value instanceof Char text) {
            parent.putDataset(name, text.getString().chars().toArray()).putAttribute("MATLAB_class", "char");
        } else {
            Matrix matrix = (Matrix) value;
            double[][] transposed = new double[matrix.getNumCols()][matrix.getNumRows()];
            IntStream.range(0, transposed.length)
                    .forEach(column -> Arrays.setAll(transposed[column], row -> matrix.getDouble(row, column)));
            parent.putDataset(name, transposed).putAttribute("MATLAB_class", "double");
        }
    }

    /** Stores the elements, and returns room for their addresses. */
    private long[] refer(String path, int size, IntFunction<Array> element) {
        WritableGroup referenced =
                root.getChild("#refs#") instanceof WritableGroup group ? group : root.putGroup("#refs#");
        List<String> targets = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            String name = "r" + count++;
            put(referenced, "/#refs#", name, element.apply(i));
            targets.add("/#refs#/" + name);
        }
        references.put(path, targets);
        return new long[size];
    }

    /** An object header has 6 fixed bytes, its size, messages (type, size, flags, body) and a checksum. */
    private static void retypeAsReferences(ByteBuffer bytes, int header) {
        int sizeBytes = 1 << (bytes.get(header + 5) & 3);
        int at = header + 6 + sizeBytes;
        int end = at + (sizeBytes == 1 ? Byte.toUnsignedInt(bytes.get(header + 6)) : bytes.getChar(header + 6));
        while (bytes.get(at) != DATATYPE_MESSAGE) {
            at += 4 + bytes.getChar(at + 1);
        }
        bytes.putShort(at + 4, OBJECT_REFERENCE);
        seal(bytes, header, end);
    }

    private static void seal(ByteBuffer bytes, int from, int to) {
        byte[] covered = new byte[to - from];
        bytes.get(from, covered).putInt(to, ChecksumUtils.checksum(covered));
    }
}
