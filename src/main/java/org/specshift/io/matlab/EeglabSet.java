package org.specshift.io.matlab;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.specshift.io.InputFile;
import org.specshift.io.decode.BinarySamples;
import org.specshift.io.decode.BrainChannels;
import org.specshift.io.decode.SharedFile;
import org.specshift.io.decode.Signals;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.Source;
import org.specshift.setting.Decimals;

/** An EEGLAB dataset, with its samples inside it or in an .fdt file. Epochs are laid end to end. */
final class EeglabSet {
    /** Where the events' types are numbers, this one stands for "boundary". */
    private static final String NUMERIC_BOUNDARY = "-99";

    private EeglabSet() {}

    static boolean matches(MatValue value) {
        return value instanceof MatValue.Struct struct
                && struct.fields().keySet().containsAll(List.of("nbchan", "srate", "pnts", "data"));
    }

    static Source read(MatValue set, InputFile file) throws IOException {
        Source source = stored(set, file);
        MatValue places = set.field("chanlocs");
        return BrainChannels.selectBySensor(
                source,
                IntStream.range(0, source.channels().size())
                        .mapToObj(c -> places.field("type", c).text())
                        .toList());
    }

    private static Source stored(MatValue set, InputFile file) throws IOException {
        int count = file.requireChannels(set.field("nbchan").number());
        double rate = file.requireRate(set.field("srate").number());
        MatValue places = set.field("chanlocs");
        List<Channel> channels = IntStream.range(0, count)
                .mapToObj(c -> new Channel(
                        places.field("labels", c).text().isEmpty()
                                ? "Channel " + (c + 1)
                                : places.field("labels", c).text(),
                        "µV"))
                .toList();
        List<String> warnings = new ArrayList<>();
        MatValue data = set.field("data");
        if (data instanceof MatValue.Numbers matrix && matrix.shape()[0] == count) {
            long samples = matrix.size() / count;
            return Signals.source(
                    file,
                    channels,
                    rate,
                    samples,
                    events(set, rate, samples, warnings),
                    warnings,
                    matrix.samplesByRow(),
                    () -> {});
        }
        if (!(data instanceof MatValue.Text)) {
            throw file.damaged("its data do not fit its " + count + " channels");
        }
        Path path = file.companion(data.text(), "fdt")
                .orElseThrow(() -> file.fault(
                        "Its data file, " + data.text() + ", is not beside it.",
                        "Put the .set and .fdt files in one folder."));
        long samples = Files.size(path) / ((long) Float.BYTES * count);
        double declared =
                set.field("pnts").number() * Math.max(1, set.field("trials").number());
        if (samples == 0 || (double) samples > declared) {
            throw file.damaged(path.getFileName() + " does not fit the dataset");
        }
        if ((double) samples < declared) {
            warnings.add("The data file is truncated: it holds " + samples + " of " + Decimals.of(declared, 15)
                    + " samples.");
        }
        List<Annotation> events = events(set, rate, samples, warnings);
        SharedFile shared = new SharedFile(path, file.name());
        // The older .dat files hold each channel whole.
        boolean interleaved = !data.text().endsWith(".dat");
        return Signals.source(
                file,
                channels,
                rate,
                samples,
                events,
                warnings,
                new BinarySamples(
                        shared,
                        0,
                        BinarySamples.Type.F4,
                        ByteOrder.LITTLE_ENDIAN,
                        samples,
                        interleaved,
                        BinarySamples.unscaled(count)),
                shared::close);
    }

    private static List<Annotation> events(MatValue set, double rate, long samples, List<String> warnings) {
        List<Annotation> annotations = new ArrayList<>();
        MatValue events = set.field("event");
        for (int i = 0; i < events.count(); i++) {
            double onset = (events.field("latency", i).number() - 1) / rate;
            double duration = events.field("duration", i).number() / rate;
            String type = events.field("type", i).text();
            if (Double.isFinite(onset)) {
                boolean boundary = type.equalsIgnoreCase("boundary") || type.equals(NUMERIC_BOUNDARY);
                // A boundary's duration is that of what was cut out.
                annotations.add(new Annotation(onset, duration > 0 && !boundary ? duration : null, type, false));
                if (boundary && onset > 0) {
                    annotations.add(Annotation.join(Math.ceil(onset * rate - 1e-6) / rate));
                }
            }
        }
        if (annotations.stream().anyMatch(event -> event.text().equals(NUMERIC_BOUNDARY))) {
            warnings.add("Events of type " + NUMERIC_BOUNDARY
                    + " are read as boundaries, where EEGLAB has joined stretches.");
        }
        long epoch = (long) set.field("pnts").number();
        for (long start = epoch; epoch > 1 && start < samples; start += epoch) {
            annotations.add(Annotation.join((double) start / rate));
        }
        return annotations;
    }
}
