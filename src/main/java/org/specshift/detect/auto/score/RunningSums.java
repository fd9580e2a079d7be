package org.specshift.detect.auto.score;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Sums of a table's columns up to each frame, from which any stretch's means follow at once. NaN is skipped. */
public final class RunningSums {
    private final float[][] sums;
    /** The columns with unknown values, and how many are known in each up to each frame. */
    private final int[] gapped;

    private final int[][] known;

    public RunningSums(float[][] frames, int width) {
        sums = new float[frames.length + 1][width];
        double[] running = new double[width];
        boolean[] hasGap = new boolean[width];
        for (int frame = 0; frame < frames.length; frame++) {
            add(frames[frame], running, hasGap, sums[frame + 1]);
        }
        gapped = IntStream.range(0, width).filter(f -> hasGap[f]).toArray();
        known = new int[frames.length + 1][gapped.length];
        for (int frame = 0; frame < frames.length; frame++) {
            for (int g = 0; g < gapped.length; g++) {
                known[frame + 1][g] = known[frame][g] + (Float.isNaN(frames[frame][gapped[g]]) ? 0 : 1);
            }
        }
    }

    private static void add(float[] frame, double[] running, boolean[] hasGap, float[] sums) {
        for (int f = 0; f < running.length; f++) {
            if (Float.isNaN(frame[f])) {
                hasGap[f] = true;
            } else {
                running[f] += frame[f];
            }
            sums[f] = (float) running[f];
        }
    }

    /** Zero for a column with nothing known. */
    double[] means(int from, int to) {
        double[] means = new double[sums[0].length];
        Arrays.setAll(means, f -> (sums[to][f] - sums[from][f]) / (double) (to - from));
        for (int g = 0; g < gapped.length; g++) {
            means[gapped[g]] *= (to - from) / Math.max(1.0, known[to][g] - known[from][g]);
        }
        return means;
    }

    /**
     * Writes each column's CUSUM: the mean after the split less the mean before, scaled to a frame's variance, and
     * weighted.
     */
    void contrast(int from, int split, int to, float[] weights, float[] contrast) {
        float[] first = sums[from];
        float[] middle = sums[split];
        float[] last = sums[to];
        double scale = Math.sqrt((double) (split - from) * (to - split) / (to - from));
        contrast(
                first,
                middle,
                last,
                (float) (scale / (split - from)),
                (float) (scale / (to - split)),
                weights,
                contrast);
        for (int g = 0; g < gapped.length; g++) {
            int f = gapped[g];
            double before = known[split][g] - known[from][g];
            double after = known[to][g] - known[split][g];
            contrast[f] = before == 0 || after == 0
                    ? 0
                    : (float) (((last[f] - middle[f]) / after - (middle[f] - first[f]) / before)
                            * Math.sqrt(before * after / (before + after))
                            * weights[f]);
        }
    }

    private static void contrast(
            float[] first,
            float[] middle,
            float[] last,
            float perBefore,
            float perAfter,
            float[] weights,
            float[] contrast) {
        for (int f = 0; f < contrast.length; f++) {
            contrast[f] = ((last[f] - middle[f]) * perAfter - (middle[f] - first[f]) * perBefore) * weights[f];
        }
    }
}
