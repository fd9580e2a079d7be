package org.specshift.io.matlab;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.specshift.io.decode.BinarySamples;
import org.specshift.io.decode.SampleTimes;
import org.specshift.recording.Source;
import org.specshift.setting.Decimals;

/** A MATLAB value, whichever version of the file it came from. Parts are read when they are asked for. */
sealed interface MatValue {
    /** Deflate cannot pack by more, so a file that claims more is damaged. */
    long MOST_DEFLATION = 1032;

    /** A real array; values are in column-major order. */
    record Numbers(int[] shape, Supplier<IntToDoubleFunction> values) implements MatValue {
        long size() {
            return Arrays.stream(shape).asLongStream().reduce(1, (a, b) -> a * b);
        }

        /** The values as samples, given the distance between channels and where each instant lies. */
        Source.Samples samples(int channelStep, IntUnaryOperator instant) {
            IntToDoubleFunction all = values.get();
            return (channels, start, length, buffer) -> Arrays.stream(channels)
                    .mapToObj(channel -> {
                        double[] series = new double[length];
                        Arrays.setAll(
                                series,
                                t -> BinarySamples.usable(all.applyAsDouble(
                                        channel * channelStep + instant.applyAsInt((int) start + t))));
                        return series;
                    })
                    .toArray(double[][]::new);
        }

        /** The values as samples, where the first dimension is that of the channels. */
        Source.Samples samplesByRow() {
            return samples(1, t -> t * shape[0]);
        }

        /** The even step by which a vector rises, as times do; NaN for any other array. */
        double step() {
            if (size() < 2 || Arrays.stream(shape).noneMatch(length -> length == size())) {
                return Double.NaN;
            }
            return SampleTimes.step(values.get(), (int) size());
        }
    }

    /** A character array, with a line for each row. */
    record Text(String value) implements MatValue {
        static Text ofColumns(String columnMajor, int rows) {
            int step = Math.max(1, Math.min(rows, columnMajor.length()));
            StringBuilder lines = new StringBuilder();
            for (int row = 0; row < step; row++) {
                lines.append(row == 0 ? "" : "\n");
                for (int at = row; at < columnMajor.length(); at += step) {
                    lines.append(columnMajor.charAt(at));
                }
            }
            return new Text(lines.toString());
        }
    }

    /** An object, such as a table, whose layout MATLAB does not publish. */
    record Opaque(String className) implements MatValue {}

    record Cells(int count, IntFunction<MatValue> cell) implements MatValue {}

    /** A struct array. Each field gives its value for an element's index. */
    record Struct(int count, Map<String, IntFunction<MatValue>> fields) implements MatValue {
        Struct element(int index) {
            Map<String, IntFunction<MatValue>> own = new LinkedHashMap<>();
            fields.forEach((name, field) -> own.put(name, first -> field.apply(index)));
            return new Struct(1, own);
        }
    }

    /** Empty, or of a kind that holds no samples. */
    record Nothing() implements MatValue {}

    default MatValue field(String name, int index) {
        IntFunction<MatValue> field =
                this instanceof Struct struct && index < struct.count ? struct.fields.get(name) : null;
        return field == null ? new Nothing() : field.apply(index);
    }

    default MatValue field(String name) {
        return field(name, 0);
    }

    /** The first number, or NaN. */
    default double number() {
        return this instanceof Numbers numbers && numbers.size() > 0
                ? numbers.values.get().applyAsDouble(0)
                : Double.NaN;
    }

    /** The text, or the first number as text; empty for anything else. */
    default String text() {
        return this instanceof Text text
                ? text.value.strip()
                : Double.isFinite(number()) ? Decimals.of(number(), 12) : "";
    }

    /** The elements of a cell array, or of a struct array. */
    default int count() {
        return 0;
    }
}
