package org.specshift.io.matlab;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.specshift.io.Format;
import org.specshift.io.ImportOptions;
import org.specshift.io.InputFile;
import org.specshift.recording.InputException;
import org.specshift.recording.Source;

/** A MAT file that holds an EEGLAB dataset, a FieldTrip raw structure or a matrix. Its samples are held in memory. */
public final class MatFormat implements Format {

    /** Of several matrices, one this many times the size of the others is the recording. */
    private static final int DOMINANT = 4;

    private static final int MOST_NAMED = 5;
    /** A copy of such a file is little beside the heap. */
    private static final long SMALL_BYTES = 64L << 20;

    @Override
    public boolean recognises(String head) {
        return head.startsWith("MATLAB ") && (head.startsWith("IM", 126) || head.startsWith("MI", 126));
    }

    @Override
    public Source read(InputFile file) throws IOException {
        try (InputStream in = Files.newInputStream(file.path())) {
            String head = new String(in.readNBytes(128), StandardCharsets.ISO_8859_1);
            // Early HDF5 files call themselves 7.0, and only the version's number tells.
            if (!head.startsWith("MATLAB 7.3") && !head.endsWith("\0\2IM")) {
                return source(Mat5Values.read(file), file);
            }
            // From disk, jhdf allocates whatever length a part claims; in memory it only takes slices.
            try (HdfFile hdf = Files.size(file.path()) <= SMALL_BYTES
                    ? HdfFile.fromBytes(Files.readAllBytes(file.path()))
                    : new HdfFile(file.path())) {
                return source(Mat73Values.read(hdf), file);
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

    private static Source source(MatValue.Struct root, InputFile file) throws IOException {
        if (EeglabSet.matches(root)) {
            return EeglabSet.read(root, file);
        }
        Map<String, Variable> found = new LinkedHashMap<>();
        List<String> objects = new ArrayList<>();
        for (Variable variable : Variable.allIn(root)) {
            if (variable.value() instanceof MatValue.Opaque object) {
                objects.add(variable.path() + " (" + object.className() + ")");
            } else {
                found.put(variable.path(), variable);
            }
        }
        String unread = objects.isEmpty()
                ? ""
                : "MATLAB's objects cannot be read: "
                        + String.join(", ", objects.subList(0, Math.min(MOST_NAMED, objects.size()))) + ".";
        if (found.isEmpty()) {
            throw file.fault(
                    ("It holds no matrix of real numbers, EEGLAB dataset or FieldTrip raw data. " + unread).strip(),
                    "Save the recording as a channels by samples matrix"
                            + (objects.isEmpty() ? "." : ", or a table as CSV."));
        }
        List<String> warnings = new ArrayList<>(objects.isEmpty() ? List.of() : List.of(unread));
        Variable chosen = choose(found, file, warnings);
        if (chosen.value() instanceof MatValue.Numbers array) {
            return new BareArray(chosen, array, file, warnings).read();
        }
        return EeglabSet.matches(chosen.value())
                ? EeglabSet.read(chosen.value(), file)
                : FieldTripRaw.read(chosen.value(), file);
    }

    private static Variable choose(Map<String, Variable> found, InputFile file, List<String> warnings) {
        String flag = ImportOptions.ITEM.flag();
        String asked = file.options().find(ImportOptions.ITEM);
        if (asked != null) {
            // A struct array with no index stands for its first element.
            return found.values().stream()
                    .filter(each -> each.path().replace("(1)", "").equals(asked))
                    .findFirst()
                    .orElseGet(() -> found.get(file.choose(List.copyOf(found.keySet()), "variable", flag)));
        }
        double largest =
                found.values().stream().mapToDouble(MatFormat::weight).max().orElseThrow();
        List<String> likely = found.values().stream()
                .filter(each -> weight(each) * DOMINANT > largest)
                .map(Variable::path)
                .toList();
        Variable chosen = Objects.requireNonNull(found.get(file.choose(likely, "variable", flag)));
        if (found.size() > 1) {
            warnings.add("The variable " + chosen.path() + " is read, as the largest. You can choose another (" + flag
                    + ").");
        }
        return chosen;
    }

    /** A structure made for recordings outweighs any matrix, and any matrix outweighs a vector of times. */
    private static double weight(Variable variable) {
        return variable.value() instanceof MatValue.Numbers array ? array.step() > 0 ? 1 : (double) array.size() : 1e18;
    }
}
