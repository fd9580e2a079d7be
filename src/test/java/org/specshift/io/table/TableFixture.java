package org.specshift.io.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specshift.io.ImportOptions;
import org.specshift.io.open.Sources;
import org.specshift.recording.Source;
import org.specshift.recording.TimeAxis;
import org.specshift.task.Progress;

/** Writes simulated tables and opens them. */
final class TableFixture {
    static final int ROWS = 300;

    final Random random = new Random(16);
    private final Path folder;

    TableFixture(Path folder) {
        this.folder = folder;
    }

    /** Working days, from a Monday. */
    static LocalDate day(int row) {
        return LocalDate.of(2015, 1, 5).plusWeeks(row / 5).plusDays(row % 5);
    }

    static String cells(Object... cells) {
        return Stream.of(cells)
                .map(cell -> cell instanceof Double number
                        ? String.format(Locale.ROOT, "%.4f", number)
                        : String.valueOf(cell))
                .collect(Collectors.joining(","));
    }

    static List<String> selected(Source source) {
        return source.channels().stream()
                .filter(Source.Stored::selected)
                .map(stored -> stored.channel().name())
                .toList();
    }

    static List<LocalDateTime> dates(Source source) {
        return ((TimeAxis.Dated) source.time()).dates();
    }

    double[] prices(double first) {
        return DoubleStream.iterate(first, price -> price * Math.exp(0.01 * random.nextGaussian()))
                .limit(ROWS)
                .toArray();
    }

    /** The header may be empty. */
    Path write(String name, String header, int rows, IntFunction<String> row) throws IOException {
        return Files.write(
                folder.resolve(name),
                Stream.concat(header.lines(), IntStream.range(0, rows).mapToObj(row))
                        .toList());
    }

    Source open(String header, int rows, IntFunction<String> row) throws IOException {
        return open(ImportOptions.GUESSED, write("table.csv", header, rows, row));
    }

    static Source open(ImportOptions options, Path... files) {
        return Sources.open(Stream.of(files).map(Path::toString).toList(), options, Progress.NONE);
    }
}
