package org.specshift.io.matlab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** The variables of a MAT file of version 5 to 7. */
final class Mat5Values {
    private Mat5Values() {}

    static MatValue.Struct read(Path path) throws IOException {
        Map<String, IntFunction<MatValue>> variables = new LinkedHashMap<>();
        try (var source = Sources.openStreamingFile(path.toFile())) {
            Mat5.newReader(source)
                    .disableSubsystemProcessing()
                    .readMat()
                    .getEntries()
                    .forEach(entry -> variables.put(entry.getName(), index -> of(entry.getValue())));
        }
        return new MatValue.Struct(1, variables);
    }

    private static MatValue of(Array array) {
        if (array instanceof Char text) {
            return new MatValue.Text(text.getNumElements() == 0 ? "" : text.getRow(0));
        }
        if (array instanceof Matrix matrix && !(array instanceof Sparse) && !matrix.isComplex()) {
            return new MatValue.Numbers(matrix.getDimensions(), () -> matrix::getDouble);
        }
        if (array instanceof Cell cells) {
            return new MatValue.Cells(cells.getNumElements(), index -> of(cells.get(index)));
        }
        if (array instanceof Struct struct) {
            Map<String, IntFunction<MatValue>> fields = new LinkedHashMap<>();
            struct.getFieldNames().forEach(name -> fields.put(name, index -> of(struct.get(name, index))));
            return new MatValue.Struct(struct.getNumElements(), fields);
        }
        return new MatValue.Nothing();
    }
}
