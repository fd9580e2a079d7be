package org.specshift.io.matlab;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The values of a MAT file of version 7.3, which is HDF5 with the dimensions reversed. */
final class Mat73Values {
    /** A node that was reached by reference does not know its file. */
    private final HdfFile file;

    private Mat73Values(HdfFile file) {
        this.file = file;
    }

    static MatValue.Struct read(HdfFile file) {
        return new Mat73Values(file).struct(file);
    }

    private MatValue of(Node node) {
        if (node.getAttribute("MATLAB_object_decode") != null) {
            return new MatValue.Opaque(matlabClass(node));
        }
        if (node instanceof Group group) {
            return node.getAttribute("MATLAB_sparse") == null ? struct(group) : new MatValue.Nothing();
        }
        if (!(node instanceof Dataset data) || node.getAttribute("MATLAB_empty") != null || data.isCompound()) {
            return new MatValue.Nothing();
        }
        double claimed = Arrays.stream(data.getDimensions())
                .asDoubleStream()
                .reduce(data.getDataType().getSize(), (a, b) -> a * b);
        if (claimed > (double) MatValue.MOST_DEFLATION * (double) file.size()) {
            throw new IllegalArgumentException(node.getName() + " claims more than the file holds");
        }
        int[] reversed = data.getDimensions();
        int[] shape = new int[Math.max(2, reversed.length)];
        Arrays.setAll(shape, i -> i < reversed.length ? reversed[reversed.length - 1 - i] : 1);
        if (data.getDataType() instanceof Reference) {
            long[] addresses = (long[]) data.getDataFlat();
            return new MatValue.Cells(addresses.length, index -> of(file.getNodeByAddress(addresses[index])));
        }
        if (matlabClass(node).equals("char")) {
            IntToDoubleFunction codes = values(data);
            StringBuilder text = new StringBuilder();
            IntStream.range(0, (int) data.getSize()).forEach(i -> text.append((char) codes.applyAsDouble(i)));
            return MatValue.Text.ofColumns(text.toString(), reversed.length < 2 ? 1 : shape[0]);
        }
        return new MatValue.Numbers(shape, () -> values(data));
    }

    /** In a struct array, each field is a list of references with no class of its own. */
    private MatValue.Struct struct(Group group) {
        Map<String, IntFunction<MatValue>> fields = new TreeMap<>();
        int count = 1;
        for (Node child : group) {
            if (child.getName().startsWith("#")) {
                continue;
            }
            if (matlabClass(child).isEmpty() && of(child) instanceof MatValue.Cells elements) {
                count = elements.count();
                fields.put(child.getName(), elements.cell());
            } else {
                fields.put(child.getName(), index -> of(child));
            }
        }
        return new MatValue.Struct(count, fields);
    }

    private static String matlabClass(Node node) {
        Attribute attribute = node.getAttribute("MATLAB_class");
        return attribute == null ? "" : String.valueOf(attribute.getData());
    }

    private static IntToDoubleFunction values(Dataset data) {
        Object flat = data.getDataFlat();
        if (flat instanceof float[] singles) {
            return index -> singles[index];
        }
        return flat instanceof double[] doubles
                ? index -> doubles[index]
                : index -> ((Number) Array.get(flat, index)).doubleValue();
    }
}
