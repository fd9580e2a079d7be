package org.specshift.io.open;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.specshift.io.InputFile;
import org.specshift.recording.InputException;

/** A format that is known but not read, so that its files get a way to convert them and are not taken for tables. */
enum UnreadFormat {
    GDF("a GDF recording", "GDF [0-3]\\.\\d\\d", "gdf", "", withMne("gdf", ".gdf file")),
    NEUROSCAN("a Neuroscan recording", "Version 3\\.0 *\\x00", "ev2", "", withMne("cnt", ".cnt file")),
    ANT("an ANT Neuro CNT recording", "(RIFF.{4}|RF64.{8})CNT ", "", "", withMne("ant", ".cnt file")),
    CNT(
            "a Neuroscan or ANT Neuro CNT recording",
            "",
            "cnt",
            "trg evt seg sen",
            withMne("cnt", ".cnt file") + " For ANT Neuro, use read_raw_ant."),
    /** A version, a year, a month and a day, big-endian. */
    EGI_RAW(
            "an EGI raw recording",
            "\\x00{3}[\\x02-\\x07][\\x07\\x08].\\x00[\\x01-\\x0c]\\x00[\\x01-\\x1f]",
            "egi",
            "",
            withMne("egi", ".raw file")),
    EGI_MFF("an EGI MFF recording", "<\\?xml.*www\\.egi\\.com/\\w+_mff", "mff", "", withMne("egi", ".mff folder")),
    NIHON_KOHDEN(
            "a Nihon Kohden recording",
            "(EEG|QI|DAE)-\\d{3,4}[A-Z]? +V\\d\\d\\.\\d\\d|\\[ELECTRODE]",
            "21e pnt 11d",
            "eeg log evt cmt cn2 cn3 reg",
            withMne("nihon", ".eeg file")),
    PERSYST("a Persyst recording", "\\s*\\[FileInfo]", "lay", "dat", withMne("persyst", ".lay file")),
    CURRY(
            "a Curry recording",
            "(.*\\n)?(FILE_VERSION|DATA_PARAMETERS) START",
            "cdt dap dpa dpo rs3 cef ceo",
            "dat",
            withMne("curry", ".cdt or .dat file")),
    PARQUET(
            "a Parquet table",
            "PAR1\\x15",
            "parquet",
            "",
            "Convert it to CSV, as with pandas: pandas.read_parquet(path).to_csv('new.csv')."),
    /** Not by its extension, since vendors give that to text tables too. */
    XLS(
            "an old Excel workbook (xls) or an Office file with a password",
            "\\xd0\\xcf\\x11\\xe0\\xa1\\xb1\\x1a\\xe1",
            "",
            "",
            "Save it as xlsx or CSV, with no password, in Excel or LibreOffice.");

    private final String title;
    private final String signature;
    private final String own;
    private final String shared;
    private final String remedy;

    /**
     * Any of the three signs may be empty.
     *
     * @param signature a pattern for the first bytes
     * @param own extensions that tell the format
     * @param shared extensions that tell it only beside a file with one of its own
     */
    UnreadFormat(String title, String signature, String own, String shared, String remedy) {
        this.title = title;
        this.signature = signature;
        this.own = own;
        this.shared = shared;
        this.remedy = remedy;
    }

    private static String withMne(String reader, String path) {
        return "Export it as EDF, or convert the " + path + " with MNE-Python: mne.io.read_raw_" + reader
                + "(path).save('new_raw.fif').";
    }

    /** By the first bytes, as Latin-1, and failing that by the name. */
    static Optional<UnreadFormat> of(Path path, String head) {
        return Arrays.stream(values())
                .filter(format -> !format.signature.isEmpty()
                        && Pattern.compile(format.signature, Pattern.DOTALL)
                                .matcher(head)
                                .lookingAt())
                .findFirst()
                .or(() -> Arrays.stream(values())
                        .filter(format -> format.names(path))
                        .findFirst());
    }

    private boolean names(Path path) {
        String name = String.valueOf(path.getFileName());
        String stem = name.substring(0, name.lastIndexOf('.') + 1);
        String extension = name.substring(stem.length()).toLowerCase(Locale.ROOT);
        if (stem.isEmpty() || extension.isEmpty()) {
            return false;
        }
        if (this == EGI_MFF && path.toAbsolutePath().toString().matches("(?i).*\\.mff[/\\\\][^/\\\\]+\\.(bin|xml)")) {
            return true;
        }
        List<String> telling = List.of(own.split(" ", -1));
        return telling.contains(extension)
                || (List.of(shared.split(" ", -1)).contains(extension)
                        && telling.stream()
                                .flatMap(each -> Stream.of(each, each.toUpperCase(Locale.ROOT)))
                                .anyMatch(each -> Files.exists(path.resolveSibling(stem + each))));
    }

    InputException refusal(InputFile file) {
        return file.fault("It is, or belongs to, " + title + ", which SpecShift does not read.", remedy);
    }
}
