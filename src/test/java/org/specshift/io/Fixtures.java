package org.specshift.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.specshift.io.open.Sources;
import org.specshift.io.write.RecordingWriter;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/** One small recording, written in each format. */
final class Fixtures {
    static final int CHANNELS = 3;
    static final int SAMPLES = 200;
    static final List<String> NAMES = List.of("Fz", "Cz", "ECG");

    private Fixtures() {}

    /** Whole halves, which every format stores exactly. */
    static double value(int channel, int sample) {
        return ((sample * sample * (channel + 3) + 7 * channel) % 101 - 50) / 2.0;
    }

    static Source open(Path file) {
        return Sources.open(List.of(file.toString()), ImportOptions.GUESSED, Progress.NONE);
    }

    static Path write(String format, Path folder) throws IOException {
        Path file = folder.resolve("a." + format);
        return switch (format) {
            case "csv" -> Files.writeString(file, table());
            case "wide.txt" ->
                Files.writeString(
                        file,
                        IntStream.range(0, CHANNELS)
                                .mapToObj(c -> IntStream.range(0, SAMPLES)
                                        .mapToObj(t -> String.valueOf(value(c, t)))
                                        .collect(Collectors.joining("\t", "", "\n")))
                                .collect(Collectors.joining()));
            case "emotiv.csv" ->
                Files.writeString(
                        file,
                        "title:a, recorded:01.01.20 10.00.00, sampling:100, labels:Fz Cz RAW_CQ, chan:3\n"
                                + table().lines()
                                        .skip(1)
                                        .map(line -> line.substring(line.indexOf(',') + 1) + "\n")
                                        .collect(Collectors.joining()));
            case "prices.csv" ->
                Files.write(
                        file,
                        Files.readAllLines(Path.of("sample-data/simulated-prices.csv"))
                                .subList(0, 120));
            case "npy" -> npy(file, "(3, 200)");
            case "npy.gz" -> gzip(file, Files.readAllBytes(write("npy", folder)));
            case "vhdr" -> brainVision(file);
            case "zip" ->
                zip(file, brainVision(folder.resolve("a.vhdr")), folder.resolve("a.eeg"), folder.resolve("a.vmrk"));
            case "edf" -> edf(file);
            case "bdf" -> bdf(file);
            case "mat", "v73.mat" ->
                mat(
                        file,
                        Mat5.newMatFile()
                                .addArray("x", matrix(0, SAMPLES))
                                .addArray("fs", Mat5.newScalar(100))
                                .addArray("few", Mat5.newMatrix(2, 5)));
            case "set", "v73.set" -> mat(file, Mat5.newMatFile().addArray("EEG", eeglab()));
            case "fieldtrip.mat", "fieldtrip.v73.mat" ->
                mat(file, Mat5.newMatFile().addArray("data", fieldTrip().set("fsample", Mat5.newScalar(100))));
            case "fieldtrip-times.mat" -> mat(file, Mat5.newMatFile().addArray("data", fieldTrip()));
            default -> workbook(file);
        };
    }

    static String table() {
        return "Time (s),Fz,Cz,ECG\n"
                + IntStream.range(0, SAMPLES)
                        .mapToObj(t -> t / 100.0 + "," + value(0, t) + "," + value(1, t) + "," + value(2, t) + "\n")
                        .collect(Collectors.joining());
    }

    static Path npy(Path file, String shape) throws IOException {
        byte[] header = ("{'descr': '>f4', 'fortran_order': False, 'shape': " + shape + ", }\n")
                .getBytes(StandardCharsets.US_ASCII);
        ByteBuffer bytes = ByteBuffer.allocate(10 + header.length + 4 * CHANNELS * SAMPLES);
        bytes.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .put((byte) header.length)
                .put((byte) 0)
                .put(header);
        IntStream.range(0, CHANNELS * SAMPLES).forEach(i -> bytes.putFloat((float) value(i / SAMPLES, i % SAMPLES)));
        return Files.write(file, bytes.array());
    }

    static Path gzip(Path file, byte[] content) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(content);
        }
        return file;
    }

    static Path zip(Path file, Path... parts) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Path part : parts) {
                out.putNextEntry(new ZipEntry("../study/" + part.getFileName()));
                Files.copy(part, out);
            }
        }
        return file;
    }

    /** The header states the names that its files had before they were renamed. */
    private static Path brainVision(Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(2 * CHANNELS * SAMPLES).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, CHANNELS * SAMPLES)
                .forEach(i -> bytes.putShort((short) (2 * value(i % CHANNELS, i / CHANNELS))));
        Files.write(file.resolveSibling("a.eeg"), bytes.array());
        Files.writeString(
                file.resolveSibling("a.vmrk"),
                "[Marker Infos]\nMk1=Stimulus,S\\1 1,51,1,0\nMk2=New Segment,,101,1,0\n");
        return Files.writeString(file, """
                Brain Vision Data Exchange Header File Version 1.0
                [Common Infos]
                DataFile=old.eeg
                MarkerFile=old.vmrk
                NumberOfChannels=3
                SamplingInterval=10000
                [Binary Infos]
                BinaryFormat=INT_16
                [Channel Infos]
                Ch1=Fz,,0.5
                Ch2=Cz,,0.5,µV
                Ch3=ECG,,0.5,mV
                """);
    }

    private static Path edf(Path file) {
        double[][] data = new double[CHANNELS][SAMPLES];
        IntStream.range(0, CHANNELS).forEach(c -> Arrays.setAll(data[c], t -> value(c, t)));
        RecordingWriter.write(
                new MemoryRecording(
                        "a",
                        NAMES.stream().map(name -> new Channel(name, "uV")).toList(),
                        new TimeAxis.Rated(100),
                        List.of(new Annotation(0.5, null, "x", false)),
                        data),
                file);
        return file;
    }

    /**
     * Two records of 24-bit samples, in steps that need all three bytes. The Status channel holds trigger 5 from 0.5 s and
     * 300 from 1.5 s, under a bit that the amplifier sets.
     */
    private static Path bdf(Path file) throws IOException {
        int perRecord = SAMPLES / 2;
        int stepsPerUnit = 100_000;
        String header =
                "\u00ffBIOSEMI" + fields(80, "", "") + fields(8, "15.03.24", "09.30.05", 256 * 5) + fields(44, "24BIT")
                        + fields(8, 2, 1) + fields(4, 4) + fields(16, "Fz", "Cz", "ECG", "Status") + " ".repeat(4 * 80)
                        + fields(8, "uV", "uV", "mV", "Boolean")
                        + fields(8, -80).repeat(4) + fields(8, 80).repeat(4)
                        + fields(8, -80 * stepsPerUnit).repeat(4)
                        + fields(8, 80 * stepsPerUnit).repeat(4) + " ".repeat(4 * 80)
                        + fields(8, perRecord).repeat(4) + " ".repeat(4 * 32);
        ByteBuffer bytes = ByteBuffer.allocate(header.length() + 3 * 4 * SAMPLES)
                .put(header.getBytes(StandardCharsets.ISO_8859_1));
        for (int start = 0; start < SAMPLES; start += perRecord) {
            for (int c = 0; c <= CHANNELS; c++) {
                for (int t = start; t < start + perRecord; t++) {
                    int trigger = t / 10 == 5 ? 5 : t / 10 == 15 ? 300 : 0;
                    int stored = c < CHANNELS ? (int) (stepsPerUnit * value(c, t)) : (1 << 20) | trigger;
                    bytes.put((byte) stored).put((byte) (stored >> 8)).put((byte) (stored >> 16));
                }
            }
        }
        return Files.write(file, bytes.array());
    }

    private static String fields(int width, Object... values) {
        return Stream.of(values)
                .map(value -> value + " ".repeat(width - value.toString().length()))
                .collect(Collectors.joining());
    }

    /** Version 5 is left unpacked, so that damage reaches its structure. Its header holds no time of writing. */
    private static Path mat(Path file, MatFile variables) throws IOException {
        if (file.getFileName().toString().contains("v73")) {
            return Mat73Fixture.write(variables, file);
        }
        try (var sink = Sinks.newStreamingFile(file.toFile())) {
            Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(variables);
        }
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, "MATLAB 5.0 MAT-file".length(), 116, (byte) ' ');
        return Files.write(file, bytes);
    }

    private static Matrix matrix(int start, int samples) {
        Matrix matrix = Mat5.newMatrix(CHANNELS, samples);
        IntStream.range(0, CHANNELS * samples)
                .forEach(i -> matrix.setDouble(i, value(i % CHANNELS, start + i / CHANNELS)));
        return matrix;
    }

    /** Trials of 1.2 s and 0.8 s, each timed from 0.2 s before its stimulus. */
    private static Struct fieldTrip() {
        var labels = Mat5.newCell(CHANNELS, 1);
        IntStream.range(0, CHANNELS).forEach(c -> labels.set(c, Mat5.newString(NAMES.get(c))));
        return Mat5.newStruct()
                .set("label", labels)
                .set("trial", Mat5.newCell(1, 2).set(0, matrix(0, 120)).set(1, matrix(120, 80)))
                .set("time", Mat5.newCell(1, 2).set(0, times(120)).set(1, times(80)));
    }

    private static Matrix times(int samples) {
        Matrix times = Mat5.newMatrix(1, samples);
        IntStream.range(0, samples).forEach(t -> times.setDouble(t, t / 100.0 - 0.2));
        return times;
    }

    private static Struct eeglab() {
        Struct places = Mat5.newStruct(1, CHANNELS);
        IntStream.range(0, CHANNELS).forEach(c -> places.set("labels", c, Mat5.newString(NAMES.get(c))));
        return Mat5.newStruct()
                .set("nbchan", Mat5.newScalar(CHANNELS))
                .set("srate", Mat5.newScalar(100))
                .set("pnts", Mat5.newScalar(100))
                .set("data", matrix(0, SAMPLES))
                .set("chanlocs", places)
                .set("event", Mat5.newStruct().set("type", Mat5.newScalar(7)).set("latency", Mat5.newScalar(51)));
    }

    private static Path workbook(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                var workbook = new org.dhatim.fastexcel.Workbook(out, "Test", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "Recorded at home");
            var sheet = workbook.newWorksheet("EEG");
            sheet.value(0, 0, "A title");
            sheet.value(2, 0, "Time (s)");
            IntStream.range(0, CHANNELS).forEach(c -> sheet.value(2, c + 1, NAMES.get(c)));
            for (int t = 0; t < SAMPLES; t++) {
                sheet.value(3 + t, 0, t / 100.0);
                for (int c = 0; c < CHANNELS; c++) {
                    sheet.value(3 + t, c + 1, value(c, t));
                }
            }
        }
        return file;
    }
}
