package org.specshift.detect.auto.description;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Change;
import org.specshift.detect.auto.spectra.BandPlan;
import org.specshift.detect.auto.spectra.CellSpectra;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.signal.Vectors;

/** Some channels' mean spectrum, by cell, on either side of a point. */
record SpectrumChange(BandPlan plan, double[] before, double[] after, Tuning tuning) {
    static SpectrumChange of(CellSpectra spectra, int[] blocksBefore, int[] blocksAfter, int[] channels) {
        return new SpectrumChange(
                spectra.plan(),
                mean(spectra, blocksBefore, channels),
                mean(spectra, blocksAfter, channels),
                spectra.tuning());
    }

    double decibels(BandPlan.Run run) {
        return decibels(total(after, run, cell -> 1) / total(before, run, cell -> 1));
    }

    /** Whether every one of the bands rose, or fell, by a good share of the one that moved most. */
    boolean isBroad(List<BandPlan.Run> bands) {
        double share = tuning.get(Constant.BROADBAND_SHARE);
        DoubleSummaryStatistics rises =
                bands.stream().mapToDouble(this::decibels).summaryStatistics();
        return rises.getMin() > rises.getMax() * share || rises.getMax() < rises.getMin() * share;
    }

    /** Where a peak in or near a band was, and where about as much power appeared; null if no peak moved. */
    Change.@Nullable Shift movedPeak(BandPlan.Run band) {
        double[] gained = new double[before.length];
        Arrays.setAll(gained, cell -> {
            boolean near = cycles(cell) * tuning.get(Constant.FARTHEST_PEAK_MOVE) >= cycles(band.from())
                    && cycles(cell) <= tuning.get(Constant.FARTHEST_PEAK_MOVE) * cycles(band.to() - 1);
            boolean marked = Math.max(after[cell] / before[cell], before[cell] / after[cell])
                    >= tuning.get(Constant.PEAK_FACTOR);
            return near && marked
                    ? (after[cell] - before[cell]) * plan.cells().get(cell).bins()
                    : 0;
        });
        int[] order = Vectors.greatestFirst(gained).toArray();
        int peak = order[0];
        int hollow = order[order.length - 1];
        double balance = -gained[peak] / gained[hollow];
        double move = cycles(peak) / cycles(hollow);
        return Math.max(balance, 1 / balance) < tuning.get(Constant.PEAK_BALANCE)
                        && balance > 0
                        && Math.max(move, 1 / move) <= tuning.get(Constant.FARTHEST_PEAK_MOVE)
                ? new Change.Shift(cycles(hollow), cycles(peak))
                : null;
    }

    Change.Shift centre(BandPlan.Run run) {
        return new Change.Shift(
                total(before, run, this::cycles) / total(before, run, cell -> 1),
                total(after, run, this::cycles) / total(after, run, cell -> 1));
    }

    Change.Spectra inDecibels() {
        return new Change.Spectra(
                IntStream.range(0, before.length).mapToDouble(this::cycles).toArray(),
                Arrays.stream(before).map(SpectrumChange::decibels).toArray(),
                Arrays.stream(after).map(SpectrumChange::decibels).toArray());
    }

    private double cycles(int cell) {
        return plan.cells().get(cell).middle() / plan.block();
    }

    private double total(double[] spectrum, BandPlan.Run run, IntToDoubleFunction weight) {
        return IntStream.range(run.from(), run.to())
                .mapToDouble(cell -> spectrum[cell] * plan.cells().get(cell).bins() * weight.applyAsDouble(cell))
                .sum();
    }

    /** The geometric mean over channels of their power in each cell, with the whitening undone. */
    private static double[] mean(CellSpectra spectra, int[] blocks, int[] channels) {
        double[] logs = new double[spectra.plan().cells().size()];
        for (int c : channels) {
            for (BandPlan.Run band : spectra.plan().bands()) {
                double[] means =
                        spectra.trimmedMeans(blocks, c, band, spectra.tuning().get(Constant.ARTEFACT_POWER));
                for (int cell = band.from(); cell < band.to(); cell++) {
                    logs[cell] +=
                            Math.log(Math.max(Float.MIN_NORMAL, means[cell - band.from()]) / spectra.gain(c, cell));
                }
            }
        }
        return Arrays.stream(logs).map(log -> Math.exp(log / channels.length)).toArray();
    }

    private static double decibels(double ratio) {
        return 10 * Math.log10(ratio);
    }
}
