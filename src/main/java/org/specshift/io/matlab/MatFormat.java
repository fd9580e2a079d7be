package org.specshift.io.matlab;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.specshift.io.Format;
import org.specshift.io.ImportOptions;
import org.specshift.io.InputFile;
import org.specshift.io.decode.Signals;
import org.specshift.recording.InputException;
import org.specshift.recording.Source;

/** A MAT file that holds an EEGLAB dataset, a FieldTrip raw structure or a matrix. Its samples are held in memory. */
public final class MatFormat implements Format {
    private static final int DEEPEST = 3;
    /** Of several matrices, one this many times the size of the others is the recording. */
    private static final int DOMINANT = 4;

    private static final Pattern RATE = Pattern.compile("(?i)fs|sr|srate|sfreq|fsample|sampl(e|ing)_?(rate|freq\\w*)");

    @Override
    public boolean recognises(String head) {
        return head.startsWith("MATLAB ") && (head.startsWith("IM", 126) || head.startsWith("MI", 126));
    }

    @Override
    public Source read(InputFile file) throws IOException {
        try (InputStream in = Files.newInputStream(file.path())) {
            if (!new String(in.readNBytes(10), StandardCharsets.ISO_8859_1).equals("MATLAB 7.3")) {
                return source(Mat5Values.read(file.path()), file);
            }
            try (HdfFile hdf = new HdfFile(file.path())) {
                return source(Mat73Values.of(hdf), file);
            }
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            throw file.damaged("its MATLAB variables cannot be read" + InputFile.detail(e));
        } catch (OutOfMemoryError e) {
            throw file.fault(
                    "Its variables are, or claim to be, larger than the memory.",
                    "If the file is sound, give Java more with -Xmx, or export it as EDF.");
        }
    }

    private static Source source(MatValue root, InputFile file) throws IOException {
        if (EeglabSet.matches(root)) {
            return EeglabSet.read(root, file);
        }
        Map<String, MatValue> found = new LinkedHashMap<>();
        collect(root, "", DEEPEST, found);
        List<String> names = List.copyOf(found.keySet());
        if (file.options().find(ImportOptions.ITEM) == null) {
            double largest =
                    found.values().stream().mapToDouble(MatFormat::weight).max().orElse(0);
            names = names.stream()
                    .filter(name -> weight(found.getOrDefault(name, root)) * DOMINANT > largest)
                    .toList();
        }
        if (names.isEmpty()) {
            throw file.fault(
                    "It holds no matrix of real numbers, EEGLAB dataset or FieldTrip raw data.",
                    "Save the recording as a channels by samples matrix.");
        }
        String name = file.choose(names, "variable", ImportOptions.ITEM.flag());
        MatValue chosen = found.getOrDefault(name, root);
        if (chosen instanceof MatValue.Numbers matrix) {
            List<String> warnings = found.size() > 1 && file.options().find(ImportOptions.ITEM) == null
                    ? List.of("The variable " + name + " is read, as the largest. You can choose another ("
                            + ImportOptions.ITEM.flag() + ").")
                    : List.of();
            return matrix(matrix, rateBeside(root, name), warnings, file);
        }
        return EeglabSet.matches(chosen) ? EeglabSet.read(chosen, file) : FieldTripRaw.read(chosen, file);
    }

    private static void collect(MatValue value, String path, int depth, Map<String, MatValue> found) {
        if (!path.isEmpty() && (EeglabSet.matches(value) || FieldTripRaw.matches(value))) {
            found.put(path, value);
        } else if (value instanceof MatValue.Numbers matrix && matrix.shape().length == 2 && matrix.size() > 1) {
            found.put(path, value);
        } else if (value instanceof MatValue.Struct struct && depth > 0) {
            struct.fields()
                    .keySet()
                    .forEach(name ->
                            collect(value.field(name), path.isEmpty() ? name : path + "." + name, depth - 1, found));
        }
    }

    /** A structure made for recordings outweighs any matrix. */
    private static double weight(MatValue value) {
        return value instanceof MatValue.Numbers matrix ? (double) matrix.size() : 1e18;
    }

    private static @Nullable Double rateBeside(MatValue root, String path) {
        MatValue parent = root;
        String[] steps = path.split("\\.", -1);
        for (int i = 0; i < steps.length - 1; i++) {
            parent = parent.field(steps[i]);
        }
        MatValue holder = parent;
        return holder instanceof MatValue.Struct struct
                ? struct.fields().keySet().stream()
                        .filter(RATE.asMatchPredicate())
                        .map(name -> holder.field(name).number())
                        .filter(rate -> rate > 0 && Double.isFinite(rate))
                        .findFirst()
                        .orElse(null)
                : null;
    }

    private static Source matrix(
            MatValue.Numbers matrix, @Nullable Double rate, List<String> warnings, InputFile file) {
        int rows = matrix.shape()[0];
        int columns = matrix.shape()[1];
        boolean inRows = Signals.channelsAreRows(file, rows, columns);
        int channels = file.requireChannels(inRows ? rows : columns);
        return Signals.source(
                file,
                Signals.unnamed(channels),
                rate,
                inRows ? columns : rows,
                List.of(),
                warnings,
                matrix.samples(inRows ? 1 : rows, inRows ? rows : 1),
                () -> {});
    }
}
