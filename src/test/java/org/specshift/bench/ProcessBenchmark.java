package org.specshift.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.specshift.signal.Robust;

/**
 * Times whole processes on simulated files. The commands that are compared take turns, so that a busy moment hits all.
 * Takes a folder for the files, the baseline script, and then the words that start SpecShift.
 */
public final class ProcessBenchmark {
    private static final LongEeg HOUR = new LongEeg(23, 3600);
    private static final LongEeg DAY = new LongEeg(23, 86_400);
    private static final String AUTO = "--method=auto";
    private static final String PAPER = "--method=spec-pc-cp --block=256";

    private final Path folder;
    private final String baseline;
    private final List<String> launcher;

    private ProcessBenchmark(Path folder, String baseline, List<String> launcher) {
        this.folder = folder;
        this.baseline = baseline;
        this.launcher = launcher;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        ProcessBenchmark benchmark = new ProcessBenchmark(
                Files.createDirectories(Path.of(args[0])),
                args[1],
                List.of(args).subList(2, args.length));
        benchmark.againstBaselines();
        benchmark.scaling("10 times the length", new LongEeg(23, 8640), DAY);
        benchmark.scaling("10 times the channels", new LongEeg(25, 3600), new LongEeg(256, 3600));
        benchmark.underSmallHeaps();
    }

    private void againstBaselines() throws IOException, InterruptedException {
        Path hour = edf(HOUR);
        double[] seconds = medians(
                7,
                List.of(
                        detect(AUTO, hour),
                        List.of(baseline, "band-power", hour.toString()),
                        detect(PAPER, hour),
                        List.of(baseline, "paper", hour.toString())));
        System.out.printf(
                "One hour: auto %.2f s, band-power %.2f s: %.2f times as fast%n",
                seconds[0], seconds[1], seconds[1] / seconds[0]);
        System.out.printf(
                "One hour: spec-pc-cp %.2f s, paper %.2f s: %.1f times as fast%n",
                seconds[2], seconds[3], seconds[3] / seconds[2]);
    }

    private void scaling(String name, LongEeg small, LongEeg large) throws IOException, InterruptedException {
        for (String method : List.of(AUTO, PAPER)) {
            double[] seconds = medians(3, List.of(detect(method, edf(small)), detect(method, edf(large))));
            System.out.printf(
                    "%s, %s: %.2f s to %.2f s, %.1f times%n",
                    name, method, seconds[0], seconds[1], seconds[1] / seconds[0]);
        }
    }

    private void underSmallHeaps() throws IOException, InterruptedException {
        for (String method : List.of(AUTO, PAPER)) {
            report("24 hours, " + method, DAY, detect(method, edf(DAY)), "-Xmx1g");
        }
        LongEeg table = new LongEeg(23, 12_500);
        Path csv = folder.resolve("table.csv");
        if (!Files.exists(csv)) {
            table.writeCsv(csv);
        }
        report(Files.size(csv) / 1_000_000 + " MB of CSV", table, detect("--rate=256", csv), "-Xmx256m");
    }

    private void report(String name, LongEeg truth, List<String> command, String heap)
            throws IOException, InterruptedException {
        double seconds = run(command, heap);
        List<Double> found = new ObjectMapper()
                .readTree(output().toFile()).findValues("seconds").stream()
                        .map(JsonNode::asDouble)
                        .toList();
        System.out.printf(
                "%s, %s: %.1f s, %d points; seconds from the change, the event's start and its end:",
                name, heap, seconds, found.size());
        for (double time : new double[] {truth.change(), truth.event(), truth.event() + LongEeg.EVENT_SECONDS}) {
            System.out.printf(
                    " %.2f",
                    found.stream()
                            .mapToDouble(point -> Math.abs(point - time))
                            .min()
                            .orElse(Double.NaN));
        }
        System.out.println();
    }

    private Path edf(LongEeg recording) throws IOException {
        Path file = folder.resolve(recording.channels() + "x" + recording.seconds() + ".edf");
        if (!Files.exists(file)) {
            recording.writeEdf(file);
        }
        return file;
    }

    private List<String> detect(String flags, Path file) {
        return Stream.of(launcher, List.of(("detect --format=json " + flags).split(" ", -1)), List.of(file.toString()))
                .flatMap(List::stream)
                .toList();
    }

    private double[] medians(int rounds, List<List<String>> commands) throws IOException, InterruptedException {
        double[][] seconds = new double[commands.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < seconds.length; i++) {
                seconds[i][round] = run(commands.get(i), "");
            }
        }
        return Arrays.stream(seconds).mapToDouble(Robust::median).toArray();
    }

    private double run(List<String> command, String javaOptions) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors.txt");
        ProcessBuilder process =
                new ProcessBuilder(command).redirectOutput(output().toFile()).redirectError(errors.toFile());
        if (!javaOptions.isEmpty()) {
            process.environment().put("JAVA_TOOL_OPTIONS", javaOptions);
        }
        long start = System.nanoTime();
        if (process.start().waitFor() != 0) {
            throw new IOException(command + " failed: " + Files.readString(errors));
        }
        return (double) (System.nanoTime() - start) / 1e9;
    }

    private Path output() {
        return folder.resolve("output.json");
    }
}
