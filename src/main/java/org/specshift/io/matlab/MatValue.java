package org.specshift.io.matlab;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.specshift.io.decode.BinarySamples;
import org.specshift.recording.Source;
import org.specshift.setting.Decimals;

/** A MATLAB value, whichever version of the file it came from. Parts are read when they are asked for. */
sealed interface MatValue {
    /** A real array; values are in column-major order. */
    record Numbers(int[] shape, Supplier<IntToDoubleFunction> values) implements MatValue {
        long size() {
            return Arrays.stream(shape).asLongStream().reduce(1, (a, b) -> a * b);
        }

        /** The values as samples, given the distances between channels and between instants. */
        Source.Samples samples(int channelStep, int timeStep) {
            IntToDoubleFunction all = values.get();
            return (channels, start, length, buffer) -> Arrays.stream(channels)
                    .mapToObj(channel -> {
                        double[] series = new double[length];
                        Arrays.setAll(
                                series,
                                t -> BinarySamples.usable(
                                        all.applyAsDouble(channel * channelStep + ((int) start + t) * timeStep)));
                        return series;
                    })
                    .toArray(double[][]::new);
        }
    }

    record Text(String value) implements MatValue {}

    record Cells(int count, IntFunction<MatValue> cell) implements MatValue {}

    /** A struct array. Each field gives its value for an element's index. */
    record Struct(int count, Map<String, IntFunction<MatValue>> fields) implements MatValue {}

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
