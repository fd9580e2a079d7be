package org.specshift.io.brainvision;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StreamTokenizer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.specshift.io.Format;
import org.specshift.io.InputFile;
import org.specshift.io.decode.BinarySamples;
import org.specshift.io.decode.PlainNumber;
import org.specshift.io.decode.Scratch;
import org.specshift.io.decode.SharedFile;
import org.specshift.io.decode.Signals;
import org.specshift.recording.Channel;
import org.specshift.recording.Source;
import org.specshift.setting.Decimals;

/** A BrainVision header, with its markers and samples in files beside it. Binary samples stay on disk. */
public final class BrainVisionFormat implements Format {
    static final String COMMON = "Common Infos";
    private static final Map<String, BinarySamples.Type> TYPES = Map.of(
            "INT_16",
            BinarySamples.Type.I2,
            "UINT_16",
            BinarySamples.Type.U2,
            "INT_32",
            BinarySamples.Type.I4,
            "IEEE_FLOAT_32",
            BinarySamples.Type.F4);

    @Override
    public boolean recognises(String head) {
        return head.matches("(?s).{0,3}Brain ?Vision[^\n]*Header.*");
    }

    @Override
    public Source read(InputFile file) throws IOException {
        IniFile header = IniFile.read(file.path(), file);
        int count = file.requireChannels(PlainNumber.parse(header.get(COMMON, "NumberOfChannels")));
        double rate = file.requireRate(1e6 / PlainNumber.parse(header.get(COMMON, "SamplingInterval")));
        if (header.get(COMMON, "DataType").startsWith("FREQ")) {
            throw file.fault("It holds spectra, not samples.", "Export the data in the time domain.");
        }
        String dataName = header.get(COMMON, "DataFile");
        Path data = file.companion(dataName, "eeg", "dat")
                .orElseThrow(() -> file.fault(
                        "Its data file, " + dataName + ", is not beside it.",
                        "Put the header, data and marker files in one folder."));
        List<Channel> channels = new ArrayList<>();
        double[] scales = new double[count];
        for (int c = 0; c < count; c++) {
            String[] fields = IniFile.fields(header.get("Channel Infos", "Ch" + (c + 1)), 4);
            channels.add(new Channel(fields[0], fields[3].isEmpty() ? "µV" : fields[3]));
            scales[c] = fields[2].isEmpty() ? 1 : PlainNumber.parse(fields[2]);
            if (Double.isNaN(scales[c])) {
                throw file.damaged("the resolution of channel " + (c + 1) + " reads '" + fields[2] + "'");
            }
        }
        List<String> warnings = new ArrayList<>();
        Markers markers = Markers.read(header, rate, file, warnings);
        BinarySamples samples = header.get(COMMON, "DataFormat").equalsIgnoreCase("ASCII")
                ? text(header, data, scales, file)
                : binary(header, data, scales, file, warnings);
        double declared = PlainNumber.parse(header.get(COMMON, "DataPoints"));
        if (declared > 0 && declared != (double) samples.samples()) {
            warnings.add("The header states " + Decimals.of(declared, 15) + " samples, and the data file holds "
                    + samples.samples() + ". Those are read.");
        }
        Source source = Signals.source(
                file, channels, rate, samples.samples(), List.of(), warnings, samples, samples.file()::close);
        return Signals.revised(source, source.channels(), markers.time(), markers.annotations(), List.of());
    }

    private static boolean isInterleaved(IniFile header) {
        return !header.get(COMMON, "DataOrientation").equalsIgnoreCase("VECTORIZED");
    }

    private static BinarySamples binary(
            IniFile header, Path data, double[] scales, InputFile file, List<String> warnings) throws IOException {
        String format = header.get("Binary Infos", "BinaryFormat");
        BinarySamples.Type type = TYPES.get(format.toUpperCase(Locale.ROOT));
        if (type == null) {
            throw file.damaged("its binary format reads '" + format + "'");
        }
        int stored = storedChannels(scales.length, Files.size(data) / type.bytes(), file);
        long frame = (long) type.bytes() * stored;
        long samples = Files.size(data) / frame;
        double declared = PlainNumber.parse(header.get(COMMON, "DataPoints"));
        boolean ragged = Files.size(data) % frame != 0;
        if (samples == 0 || (!isInterleaved(header) && (ragged || declared > (double) samples))) {
            throw file.damaged(data.getFileName() + " is cut short, or does not fit the header");
        }
        if (ragged) {
            warnings.add("The data file is truncated within a sample, which is left out.");
        }
        ByteOrder order = header.get("Binary Infos", "UseBigEndianOrder").equalsIgnoreCase("YES")
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN;
        return new BinarySamples(
                new SharedFile(data, file.name()),
                0,
                type,
                order,
                samples,
                isInterleaved(header),
                Arrays.copyOf(scales, stored));
    }

    /** Beside an .ahdr header, V-Amp stores one more channel than it lists, unless the number of values rules that out. */
    private static int storedChannels(int listed, long values, InputFile file) {
        boolean vAmp = file.path().toString().toLowerCase(Locale.ROOT).endsWith(".ahdr");
        return vAmp && (values % (listed + 1) == 0 || values % listed != 0) ? listed + 1 : listed;
    }

    /** Copies the numbers to a binary file, in the order in which they stand. */
    private static BinarySamples text(IniFile header, Path data, double[] scales, InputFile file) throws IOException {
        long skippedLines = (long) PlainNumber.parse(header.get("ASCII Infos", "SkipLines"));
        long skippedColumns = (long) PlainNumber.parse(header.get("ASCII Infos", "SkipColumns"));
        boolean decimalComma = header.get("ASCII Infos", "DecimalSymbol").equals(",");
        try (Scratch scratch = new Scratch()) {
            Path spool = scratch.file("samples");
            long total = 0;
            try (Reader in = Files.newBufferedReader(data, StandardCharsets.ISO_8859_1);
                    DataOutputStream out =
                            new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(spool)))) {
                StreamTokenizer words = new StreamTokenizer(in);
                words.resetSyntax();
                words.wordChars('!', 255);
                words.whitespaceChars(0, ' ');
                words.whitespaceChars(decimalComma ? ';' : ',', decimalComma ? ';' : ',');
                int line = 0;
                long column = 0;
                while (words.nextToken() != StreamTokenizer.TT_EOF) {
                    if (words.lineno() != line) {
                        file.progress().checkCancelled();
                        line = words.lineno();
                        column = 0;
                    }
                    if (line > skippedLines && column++ >= skippedColumns) {
                        double value = PlainNumber.parse(words.sval.replace(',', '.'));
                        if (Double.isNaN(value) && !PlainNumber.isMissing(words.sval)) {
                            throw file.damaged("line " + line + " of " + data.getFileName()
                                    + " holds something other than a number");
                        }
                        out.writeDouble(value);
                        total++;
                    }
                }
            }
            if (total == 0 || total % scales.length != 0) {
                throw file.damaged(data.getFileName() + " holds " + total + " numbers, which do not fill "
                        + scales.length + " channels");
            }
            return new BinarySamples(
                    new SharedFile(spool, file.name()),
                    0,
                    BinarySamples.Type.F8,
                    ByteOrder.BIG_ENDIAN,
                    total / scales.length,
                    isInterleaved(header),
                    scales);
        }
    }
}
