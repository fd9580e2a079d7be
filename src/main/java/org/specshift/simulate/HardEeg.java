package org.specshift.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.specshift.signal.Vectors;

/** EEG-like recordings for the kinds of change, and of artefact, that trip detectors. */
final class HardEeg {
    private static final int RATE = 128;
    private static final int SOURCES = 4;

    private final Noise noise;
    private final double[][] data;
    private final List<Integer> truth = new ArrayList<>();

    /** Each channel is its own red noise, plus its share of common sources, one of which is an alpha rhythm. */
    HardEeg(int channels, int seconds, Noise noise) {
        this.noise = noise;
        data = new double[channels][];
        int length = seconds * RATE;
        double[][] sources = new double[SOURCES][];
        Arrays.setAll(sources, s -> s == 0 ? rhythm(10, length) : red(length));
        Arrays.setAll(data, c -> {
            double[] channel = red(length);
            for (double[] source : sources) {
                Vectors.addScaled(channel, noise.uniform(-0.7, 0.7), source);
            }
            return channel;
        });
    }

    Simulation done() {
        return Simulation.of(RATE, data, truth);
    }

    /** Twelve seconds of a 5 Hz rhythm in a quarter of the channels. */
    HardEeg shortEvent() {
        int from = somewhere();
        int to = from + 12 * RATE;
        truth.add(to);
        double[] rhythm = rhythm(5, length());
        for (int c = 0; c < data.length / 4; c++) {
            add(c, 2, rhythm, from, to);
        }
        return this;
    }

    /** Every 8 to 20 seconds, a rhythm starts or stops in half the channels. */
    HardEeg manyChanges() {
        for (int at = (8 + noise.below(12)) * RATE; at < length() - 8 * RATE; at += 8 * RATE + noise.below(12 * RATE)) {
            truth.add(at);
        }
        for (int i = 0; i < truth.size(); i += 2) {
            double[] rhythm = rhythm(noise.uniform(5, 30), length());
            for (int c = 0; c < data.length / 2; c++) {
                add(c, 1, rhythm, truth.get(i), i + 1 < truth.size() ? truth.get(i + 1) : length());
            }
        }
        return this;
    }

    /** In a quarter of the channels a rhythm moves from 15 to 17.5 Hz, within its band and at the same power. */
    HardEeg rhythmShift() {
        int at = somewhere();
        double[] before = rhythm(15, length());
        double[] after = rhythm(17.5, length());
        for (int c = 0; c < data.length / 4; c++) {
            add(c, 0.8, before, 0, at);
            add(c, 0.8, after, at, length());
        }
        return this;
    }

    /** A quarter of the channels, each with a 22 Hz rhythm of its own, come to share one. No spectrum changes. */
    HardEeg coherence() {
        int at = somewhere();
        double[] shared = rhythm(22, length());
        for (int c = 0; c < data.length / 4; c++) {
            add(c, 0.7, rhythm(22, length()), 0, at);
            add(c, 0.7, shared, at, length());
        }
        return this;
    }

    HardEeg oneChannel() {
        add(0, 0.8, rhythm(25, length()), somewhere(), length());
        return this;
    }

    /** Blinks, spikes, hum that starts part-way, a flat stretch, a dead channel, one that dies, and a noisy one. */
    HardEeg artefacts() {
        int last = data.length - 1;
        for (int at = noise.below(4 * RATE); at < length() - RATE; at += RATE / 2 + noise.below(7 * RATE)) {
            for (int t = 0; t < RATE / 3; t++) {
                for (int c = 0; c < data.length; c++) {
                    data[c][at + t] += 20 * StrictMath.pow(StrictMath.sin(3 * Math.PI * t / RATE), 2) / (1 + c);
                }
            }
        }
        for (int spike = 0; spike < length() / RATE / 4; spike++) {
            data[noise.below(data.length)][noise.below(length())] += noise.uniform(-60, 60);
        }
        int humFrom = noise.below(length());
        double hum = noise.below(2) == 0 ? 50 : 60;
        int flatFrom = noise.below(length() / 8);
        for (double[] channel : data) {
            double size = noise.uniform(1, 5);
            for (int t = humFrom; t < length(); t++) {
                channel[t] += size * StrictMath.sin(2 * Math.PI * hum * t / RATE);
            }
        }
        Arrays.setAll(data[last - 2], t -> data[last - 2][t] + 30 * noise.fatTailed(3));
        Arrays.fill(data[last - 1], noise.below(length()), length(), 0);
        Arrays.fill(data[last], 0);
        for (double[] channel : data) {
            Arrays.fill(channel, flatFrom, flatFrom + 9 * RATE + 17, 0);
        }
        return this;
    }

    /** The signal jumps, as where two clips are joined, but behaves as before. */
    HardEeg splice() {
        int at = length() / 2 + noise.below(RATE);
        for (double[] channel : data) {
            double step = 10 * noise.normal();
            Arrays.setAll(channel, t -> channel[t] + (t < at ? 0 : step));
        }
        return this;
    }

    /** Notes a true change in the middle half. */
    private int somewhere() {
        truth.add(length() / 4 + noise.below(length() / 2));
        return truth.get(truth.size() - 1);
    }

    private void add(int channel, double size, double[] series, int from, int to) {
        for (int t = from; t < to; t++) {
            data[channel][t] += size * series[t];
        }
    }

    private int length() {
        return data[0].length;
    }

    private double[] red(int length) {
        return standardised(noise.arma(length, 0.9, 0, 0));
    }

    private double[] rhythm(double hertz, int length) {
        double radius = 0.96;
        return standardised(
                noise.arma(length, 2 * radius * StrictMath.cos(2 * Math.PI * hertz / RATE), -radius * radius, 0));
    }

    private static double[] standardised(double[] series) {
        double deviation = Math.sqrt(Vectors.dot(series, series) / series.length);
        return Arrays.stream(series).map(value -> value / deviation).toArray();
    }
}
