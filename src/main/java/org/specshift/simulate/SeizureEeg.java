package org.specshift.simulate;

import java.util.Arrays;
import java.util.List;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.Vectors;

/** Three minutes of scalp EEG with a left temporal seizure that spreads, then leaves slow waves behind. */
final class SeizureEeg {
    private static final int RATE = 128;
    private static final int LENGTH = 180 * RATE;
    private static final int ONSET = 70;
    private static final int SPREAD = 95;
    private static final int END = 130;
    private static final List<String> NAMES =
            List.of("Fp1 F7 T3 T5 O1 F3 C3 P3 Fz Cz Pz F4 C4 P4 Fp2 F8 T4 T6 O2".split(" ", -1));
    // Seen from above, on a head of radius 1.
    private static final double[] RIGHT = {-.3, -.8, -1, -.8, -.3, -.4, -.5, -.4, 0, 0, 0, .4, .5, .4, .3, .8, 1, .8, .3
    };
    private static final double[] FRONT = {
        .95, .6, 0, -.6, -.95, .5, 0, -.5, .5, 0, -.5, .5, 0, -.5, .95, .6, 0, -.6, -.95
    };

    private final Noise noise;
    private final double[][] data = new double[NAMES.size()][LENGTH];

    private SeizureEeg(Noise noise) {
        this.noise = noise;
    }

    static Simulation generate(Noise noise) {
        List<Annotation> events = List.of(
                new Annotation(ONSET, null, "Onset, left temporal", false),
                new Annotation(SPREAD, null, "Spread", false),
                new Annotation(END, null, "Seizure ends", false));
        List<Channel> channels =
                NAMES.stream().map(name -> new Channel(name, "uV")).toList();
        return new Simulation(
                new MemoryRecording(
                        "Simulated seizure", channels, new TimeAxis.Rated(RATE), events, new SeizureEeg(noise).scalp()),
                List.of(ONSET * RATE, SPREAD * RATE, END * RATE));
    }

    private double[][] scalp() {
        for (int site = 0; site < NAMES.size(); site++) {
            add(resonance(0, 0.75), 7, RIGHT[site], FRONT[site], 0.45, 0, END);
            add(resonance(1.5, 0.95), 16, RIGHT[site], FRONT[site], 0.45, END, 180);
            add(resonance(20, 0.5), 2.5, RIGHT[site], FRONT[site], 0.2, 0, 180);
            add(resonance(35, 0.5), 9, RIGHT[site], FRONT[site], 0.2, SPREAD, END);
        }
        add(resonance(10, 0.975), 13, 0, -0.9, 0.6, 0, SPREAD);
        add(discharge(7, 5.5, ONSET, SPREAD), 60, -0.95, 0.1, 0.55, ONSET, SPREAD);
        add(discharge(4.2, 3.2, SPREAD, END), 95, -0.3, 0.1, 1.3, SPREAD, END);
        for (double blink = 5; blink < ONSET - 2; blink += noise.uniform(8, 20)) {
            double peak = blink * RATE;
            double[] lid = new double[LENGTH];
            Arrays.setAll(lid, i -> StrictMath.exp(-StrictMath.pow((i - peak) / (0.09 * RATE), 2)));
            add(lid, 90, 0, 1.15, 0.5, 0, ONSET);
        }
        return data;
    }

    /** Spreads a source over the scalp between two times; it reaches far electrodes a little later. */
    private void add(double[] source, double microvolts, double right, double front, double reach, int from, int to) {
        for (int site = 0; site < data.length; site++) {
            double distance = StrictMath.hypot(RIGHT[site] - right, FRONT[site] - front);
            double gain = microvolts * StrictMath.exp(-distance * distance / (reach * reach));
            int lag = (int) (3 * distance);
            for (int i = Math.max(lag, from * RATE); i < to * RATE; i++) {
                data[site][i] += gain * source[i - lag];
            }
        }
    }

    /** Noise of unit variance that rings at a frequency. */
    private double[] resonance(double hertz, double radius) {
        double[] series = new double[LENGTH];
        double pull = 2 * radius * StrictMath.cos(2 * Math.PI * hertz / RATE);
        for (int i = 2; i < LENGTH; i++) {
            series[i] = pull * series[i - 1] - radius * radius * series[i - 2] + noise.normal();
        }
        double deviation = Math.sqrt(Vectors.dot(series, series) / LENGTH);
        return Arrays.stream(series).map(value -> value / deviation).toArray();
    }

    /** A sharp rhythm that slows down as it goes. */
    private double[] discharge(double startHertz, double endHertz, int from, int to) {
        double[] swell = resonance(0, 0.98);
        double[] series = new double[LENGTH];
        double phase = 0;
        for (int i = from * RATE; i < to * RATE; i++) {
            double hertz = startHertz + (endHertz - startHertz) * (i / (double) RATE - from) / (to - from);
            phase += 2 * Math.PI * hertz / RATE + 0.04 * noise.normal();
            series[i] = (1 + 0.15 * swell[i])
                    * (StrictMath.cos(phase) + 0.4 * StrictMath.cos(2 * phase) + 0.2 * StrictMath.cos(3 * phase));
        }
        return series;
    }
}
