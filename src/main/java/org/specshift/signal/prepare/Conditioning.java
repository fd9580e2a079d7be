package org.specshift.signal.prepare;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.specshift.recording.Channel;
import org.specshift.recording.Recording;
import org.specshift.setting.Parameter;
import org.specshift.setting.Syntax;
import org.specshift.setting.Values;
import org.specshift.task.Progress;

/** The range, filters and reference that are applied before a recording is analysed. A step that is not set is left out. */
public record Conditioning(Values values) {
    public static final Parameter<String> FROM = Parameter.of("from", "From", Syntax.text("TIME"))
            .whenUnset("start")
            .help("Where the analysis starts: seconds, or a date such as 2008-09.");
    public static final Parameter<String> TO = Parameter.of("to", "To", Syntax.text("TIME"))
            .whenUnset("end")
            .help("Where the analysis ends: seconds, or the last date.");
    public static final Parameter<Double> HIGH_PASS =
            filter("high-pass", "High-pass Hz").help("Removes slower drift, without shifting anything in time.");
    public static final Parameter<Double> LOW_PASS =
            filter("low-pass", "Low-pass Hz").help("Removes faster activity, without shifting anything in time.");
    public static final Parameter<Double> NOTCH =
            filter("notch", "Notch Hz").help("Removes a line 2 Hz wide, such as mains hum at 50 or 60.");
    public static final Parameter<Reference> REFERENCE = Parameter.of(
                    "reference", "Reference", Syntax.oneOf(Reference.values(), Syntax::idOf))
            .usually(Reference.STORED)
            .help(
                    "Measures each channel as stored, against the average, or against its neighbour (longitudinal bipolar).");
    public static final Parameter<Boolean> STANDARDISE = Parameter.of("standardise", "Standardise", Syntax.SWITCH)
            .usually(false)
            .help("Gives each channel mean 0 and variance 1. It matters to the paper's methods, not to auto.");

    public static final List<Parameter<?>> FILTERS = List.of(HIGH_PASS, LOW_PASS, NOTCH);
    public static final List<Parameter<?>> PARAMETERS =
            List.of(FROM, TO, HIGH_PASS, LOW_PASS, NOTCH, REFERENCE, STANDARDISE);
    public static final Conditioning NONE = new Conditioning(Values.NONE);

    public Conditioning {
        if (values.isSet(HIGH_PASS) && values.isSet(LOW_PASS) && values.get(HIGH_PASS) >= values.get(LOW_PASS)) {
            throw new IllegalArgumentException(HIGH_PASS.flag() + " must be below " + LOW_PASS.flag() + ".");
        }
    }

    private static Parameter.Builder<Double> filter(String id, String label) {
        return Parameter.of(id, label, Syntax.real("HZ"))
                .whenUnset("off")
                .must("be 0.01 Hz or more", hertz -> hertz >= 0.01 && Double.isFinite(hertz));
    }

    public <T> Conditioning with(Parameter<T> parameter, @Nullable T value) {
        return new Conditioning(values.with(parameter, value));
    }

    public @Nullable Double highPass() {
        return values.find(HIGH_PASS);
    }

    public @Nullable Double lowPass() {
        return values.find(LOW_PASS);
    }

    public @Nullable Double notch() {
        return values.find(NOTCH);
    }

    Recording apply(Recording recording, Progress progress) {
        Recording result =
                values.isSet(REFERENCE) ? Montage.apply(recording, values.get(REFERENCE), progress) : recording;
        if (FILTERS.stream().anyMatch(values::isSet)) {
            result = Filter.apply(result, this);
        }
        if (values.isSet(FROM) || values.isSet(TO)) {
            result = TimeRange.apply(result, values.find(FROM), values.find(TO));
        }
        return values.get(STANDARDISE) ? standardised(result, progress) : result;
    }

    private static Recording standardised(Recording recording, Progress progress) {
        int window = 1 << 13;
        double[][] origin = recording.read(0, 1);
        double[] means = new double[origin.length];
        double[] squares = new double[origin.length];
        for (long start = 0; start < recording.samples(); start += window) {
            progress.checkCancelled();
            double[][] part = recording.read(start, (int) Math.min(window, recording.samples() - start));
            for (int c = 0; c < part.length; c++) {
                for (double value : part[c]) {
                    means[c] += (value - origin[c][0]) / (double) recording.samples();
                    squares[c] += (value - origin[c][0]) * (value - origin[c][0]) / (double) recording.samples();
                }
            }
        }
        return new Derived(
                recording,
                recording.channels().stream()
                        .map(channel -> new Channel(channel.name(), "SD"))
                        .toList(),
                List.of(),
                (start, length) -> {
                    double[][] part = recording.read(start, length);
                    for (int c = 0; c < part.length; c++) {
                        double deviation = Math.sqrt(squares[c] - means[c] * means[c]);
                        for (int t = 0; t < length; t++) {
                            part[c][t] = deviation > 0 ? (part[c][t] - origin[c][0] - means[c]) / deviation : 0;
                        }
                    }
                    return part;
                });
    }
}
