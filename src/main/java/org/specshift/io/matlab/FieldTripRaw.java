package org.specshift.io.matlab;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specshift.io.InputFile;
import org.specshift.io.decode.Signals;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.Source;
import org.specshift.setting.Decimals;

/** FieldTrip's raw data structure. Trials are laid end to end. */
final class FieldTripRaw {
    private FieldTripRaw() {}

    static boolean matches(MatValue value) {
        return value.field("trial") instanceof MatValue.Cells && value.field("label") instanceof MatValue.Cells;
    }

    static Source read(MatValue raw, InputFile file) {
        List<Channel> channels = cells(raw.field("label"))
                .map(label -> new Channel(label.text(), ""))
                .toList();
        int count = file.requireChannels(channels.size());
        double rate = file.requireRate(rate(raw));
        List<MatValue.Numbers> trials = cells(raw.field("trial"))
                .map(trial -> {
                    if (trial instanceof MatValue.Numbers matrix && matrix.shape()[0] == count) {
                        return matrix;
                    }
                    throw file.damaged("a trial does not fit its " + count + " labels");
                })
                .toList();
        double[][] data = new double[count]
                [trials.stream().mapToInt(trial -> trial.shape()[1]).sum()];
        List<Annotation> joins = new ArrayList<>();
        int start = 0;
        for (MatValue.Numbers trial : trials) {
            double[][] part =
                    trial.samplesByRow().read(IntStream.range(0, count).toArray(), 0, trial.shape()[1]);
            for (int c = 0; c < count; c++) {
                System.arraycopy(part[c], 0, data[c], start, part[c].length);
            }
            if (start > 0) {
                joins.add(Annotation.join(start / rate));
            }
            start += trial.shape()[1];
        }
        return Signals.source(file, channels, rate, start, joins, List.of(), Source.held(data), () -> {});
    }

    /** Newer structures state only each trial's times. */
    private static double rate(MatValue raw) {
        double stated = raw.field("fsample").number();
        if (Double.isNaN(stated)
                && cells(raw.field("time")).findFirst().orElse(raw) instanceof MatValue.Numbers times
                && times.size() > 1) {
            int last = (int) times.size() - 1;
            return Double.parseDouble(
                    Decimals.of(last / (times.values().get().applyAsDouble(last) - times.number()), 9));
        }
        return stated;
    }

    private static Stream<MatValue> cells(MatValue value) {
        return value instanceof MatValue.Cells cells
                ? IntStream.range(0, cells.count()).mapToObj(cells.cell())
                : Stream.empty();
    }
}
