package org.specshift.io.matlab;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.io.ImportOptions;
import org.specshift.io.InputFile;
import org.specshift.io.decode.SampleTimes;
import org.specshift.io.decode.Signals;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.Source;

/** A matrix, or epochs in three dimensions, with whatever rate, times and labels stand beside it. */
final class BareArray {
    private static final Pattern RATE =
            Pattern.compile("(?i)f_?s|sr|s_?rate|sfreq|fsample|sampl(e|ing)_?(rate|freq\\w*)");
    private static final Pattern TIMES = Pattern.compile("(?i)t|times?(_?(s|sec|vec\\w*|stamps?|points?))?");
    private static final Pattern LABELS = Pattern.compile("(?i)(ch|chan|channel|electrode)?s?_?(labels?|names?|locs)?");

    private final Variable variable;
    private final MatValue.Numbers array;
    private final InputFile file;
    private final List<String> warnings;
    /** Without the dimensions of length 1, which do not change the order of the values; but at least two. */
    private final int[] shape;

    /** Which dimension is which. A matrix has no dimension of epochs, and gets one beyond its last. */
    private record Axes(int channels, int time) {
        int epochs() {
            return 3 - channels - time;
        }
    }

    BareArray(Variable variable, MatValue.Numbers array, InputFile file, List<String> warnings) {
        this.variable = variable;
        this.array = array;
        this.file = file;
        this.warnings = warnings;
        int[] squeezed =
                Arrays.stream(array.shape()).filter(length -> length > 1).toArray();
        shape = array.shape().length == 2 ? array.shape() : squeezed.length > 1 ? squeezed : new int[] {squeezed[0], 1};
    }

    Source read() {
        if (shape.length > 3) {
            throw file.fault(
                    variable.path() + " has " + shape.length + " dimensions, and holds no single recording.",
                    "Save one as channels by samples, or channels by samples by epochs.");
        }
        Axes axes = shape.length == 3
                ? epochAxes()
                : Signals.channelsAreRows(file, shape[0], shape[1]) ? new Axes(0, 1) : new Axes(1, 0);
        int count = file.requireChannels(shape[axes.channels]);
        int length = shape[axes.time];
        int epochs = (int) (array.size() / count / length);
        if (epochs > 1) {
            warnings.add(variable.path() + " is read as " + count + " channels in " + epochs + " epochs of " + length
                    + " samples, laid end to end. You can swap channels and epochs (" + ImportOptions.ORIENTATION.flag()
                    + ").");
        }
        Double rate = rate(length);
        int timeStride = stride(axes.time);
        int epochStride = stride(axes.epochs());
        return SampleTimes.timed(Signals.source(
                file,
                labels(count).orElseGet(() -> Signals.unnamed(count)),
                rate,
                (long) length * epochs,
                IntStream.range(1, epochs)
                        .mapToObj(epoch -> Annotation.join((double) epoch * length / (rate == null ? 1 : rate)))
                        .toList(),
                warnings,
                array.samples(stride(axes.channels), t -> t % length * timeStride + t / length * epochStride),
                () -> {}));
    }

    /**
     * Time is the dimension that a vector of times fits, or the longest. Of the others, the channels are the one that labels
     * fit. Failing that they come first, as in EEGLAB; but second where time is last, as in MNE.
     */
    private Axes epochAxes() {
        int time = Stream.of(0, 1, 2)
                .max(Comparator.<Integer, Boolean>comparing(
                                axis -> times(shape[axis]).isPresent())
                        .thenComparingInt(axis -> shape[axis]))
                .orElseThrow();
        int first = time == 0 ? 1 : 0;
        int second = time == 2 ? 1 : 2;
        ImportOptions.Orientation asked = file.options().find(ImportOptions.ORIENTATION);
        boolean firstIsLabelled = labels(shape[first]).isPresent();
        boolean channelsFirst = asked != null
                ? asked == ImportOptions.Orientation.ROWS
                : firstIsLabelled != labels(shape[second]).isPresent() ? firstIsLabelled : time != 2;
        return new Axes(channelsFirst ? first : second, time);
    }

    private int stride(int axis) {
        return Arrays.stream(shape, 0, axis).reduce(1, (a, b) -> a * b);
    }

    private @Nullable Double rate(int length) {
        Optional<Double> stated = variable.beside(RATE)
                .map(each -> each.value().number())
                .filter(rate -> rate > 0 && Double.isFinite(rate))
                .findFirst();
        Optional<Variable> times = stated.isPresent() ? Optional.empty() : times(length);
        if (times.isEmpty()) {
            return stated.orElse(null);
        }
        Double rate = SampleTimes.rate(((MatValue.Numbers) times.get().value()).step());
        if (rate != null) {
            warnings.add(SampleTimes.told(rate, times.get().path()));
        }
        return rate;
    }

    private Optional<Variable> times(int length) {
        return variable.beside(TIMES)
                .filter(each ->
                        each.value() instanceof MatValue.Numbers times && times.size() == length && times.step() > 0)
                .findFirst();
    }

    private Optional<List<Channel>> labels(int count) {
        return variable.beside(LABELS)
                .map(each -> texts(each.value()))
                .filter(names -> names.size() == count && !names.contains(""))
                .findFirst()
                .map(names -> names.stream().map(name -> new Channel(name, "")).toList());
    }

    private static List<String> texts(MatValue value) {
        if (value instanceof MatValue.Text rows) {
            return rows.value().lines().map(String::strip).toList();
        }
        return IntStream.range(0, value.count())
                .mapToObj(i ->
                        value instanceof MatValue.Cells cells ? cells.cell().apply(i) : value.field("labels", i))
                .map(MatValue::text)
                .toList();
    }
}
