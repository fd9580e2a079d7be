package org.specshift.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The paper's simulations, and the cases that it leaves out: no change, and a change of lag alone. */
final class PaperScenarios {
    static final int CHANNELS = 128;

    private static final int RATE = 100;
    private static final int LONGEST_LAG = 15;
    private static final double[] RESONANCES = {1.998, 1.9, 1.616, -0.617, -1.616};
    // The five sources' weights at lags 10 and 15, before and after a change.
    private static final double[][] AT_10 = {{.1, .1, .1, .1, .1}, {.1, .1, .1, .1, .9}};
    private static final double[][] AT_15 = {{.2, .1, .1, .1, .1}, {.3, .1, .1, .1, .9}};

    private PaperScenarios() {}

    /** Scenario I, II or III, with so many channels changing. */
    static Simulation mixture(String numeral, int changing, Noise noise) {
        int length = numeral.equals("II") ? 4000 : 1000;
        List<Integer> changes = numeral.equals("II") ? List.of(980, 2150, 3020) : List.of(550);
        double[][] sources = Arrays.stream(RESONANCES)
                .mapToObj(first -> noise.arma(length + LONGEST_LAG, first, -0.998, 0))
                .toArray(double[][]::new);
        if (numeral.equals("III")) {
            sources[0] = noise.arma(length + LONGEST_LAG, 0.8, 0, 0.5);
            sources[1] = noise.arma(length + LONGEST_LAG, 0, 0, 0.8);
        }
        double[][] data = new double[CHANNELS][length];
        int state = 0;
        for (int t = 0; t < length; t++) {
            state = changes.contains(t) ? 1 - state : state;
            double[] mixed = new double[2];
            for (int m = 0; m < 2; m++) {
                for (int s = 0; s < sources.length; s++) {
                    mixed[m] += AT_10[m][s] * sources[s][t + LONGEST_LAG - 10] + AT_15[m][s] * sources[s][t];
                }
            }
            for (int c = 0; c < CHANNELS; c++) {
                data[c][t] = mixed[c < changing ? state : 0] + noise.normal();
            }
        }
        return Simulation.of(RATE, data, changing == 0 ? List.of() : changes);
    }

    static Simulation varFlip(int change, Noise noise) {
        return Simulation.of(
                RATE,
                Stream.generate(() -> switching(0.9, -0.9, change, 0.1, noise))
                        .limit(10)
                        .toArray(double[][]::new),
                List.of(change));
    }

    static Simulation cho(Noise noise) {
        return Simulation.of(
                RATE,
                Stream.generate(() -> switching(noise.uniform(0.5, 0.59), noise.uniform(-0.79, -0.5), 500, 2, noise))
                        .limit(100)
                        .toArray(double[][]::new),
                List.of(500));
    }

    static Simulation leadLag(Noise noise) {
        int change = 1730;
        double[] source = noise.arma(4000 + LONGEST_LAG, 1.2, -0.7, 0);
        double[][] data = new double[16][4000];
        for (int c = 0; c < data.length; c++) {
            int delay = c < data.length / 2 ? 0 : 3;
            Arrays.setAll(data[c], t -> source[t + LONGEST_LAG - (t < change ? 0 : delay)] + 2 * noise.normal());
        }
        return Simulation.of(RATE, data, List.of(change));
    }

    static Simulation steady(double memory, Noise noise) {
        return Simulation.of(
                RATE,
                Stream.generate(() -> noise.arma(4000, memory, 0, 0)).limit(20).toArray(double[][]::new),
                List.of());
    }

    static Simulation garch(Noise noise) {
        double[][] data = new double[9][4000];
        double variance = 1;
        for (int t = 0; t < data[0].length; t++) {
            double factor = Math.sqrt(variance) * noise.fatTailed(6);
            variance = 0.05 + 0.08 * factor * factor + 0.87 * variance;
            for (double[] channel : data) {
                channel[t] = factor + 0.7 * Math.sqrt(5.0 / 3) * noise.fatTailed(5);
            }
        }
        return Simulation.of(RATE, data, List.of());
    }

    private static double[] switching(double before, double after, int change, double deviation, Noise noise) {
        double[] series = new double[1000];
        Arrays.setAll(
                series, t -> (t == 0 ? 0 : (t < change ? before : after) * series[t - 1]) + deviation * noise.normal());
        return series;
    }
}
