package org.specshift.detect.auto;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/** Replaces values by the standard normal quantiles of their ranks. */
final class NormalScores {
    private static final int COLUMNS_AT_ONCE = 16;

    private NormalScores() {}

    /** Works in place, on each of the first columns by itself. Ties share their mean rank, and NaN stays. */
    static void replaceColumns(float[][] rows, int width, Progress progress) {
        if (rows.length == 0) {
            return;
        }
        NormalDistribution normal = NormalDistribution.of(0, 1);
        float[] quantiles = new float[rows.length];
        for (int rank = 0; rank < rows.length; rank++) {
            quantiles[rank] = (float) normal.inverseCumulativeProbability((rank + 0.5) / rows.length);
        }

        Parallel.forEach((width - 1) / COLUMNS_AT_ONCE + 1, "Ranking blocks", progress, part -> {
            long[] keys = new long[rows.length];
            for (int column = part * COLUMNS_AT_ONCE;
                    column < Math.min(width, (part + 1) * COLUMNS_AT_ONCE);
                    column++) {
                replace(rows, column, keys, quantiles);
            }
        });
    }

    private static void replace(float[][] rows, int column, long[] keys, float[] quantiles) {
        int known = 0;
        for (int row = 0; row < rows.length; row++) {
            if (!Float.isNaN(rows[row][column])) {
                // The value's bits, turned to sort as the value does, with the row riding in the low half.
                int bits = Float.floatToRawIntBits(rows[row][column] + 0f);
                keys[known++] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | row;
            }
        }
        Arrays.sort(keys, 0, known);
        for (int from = 0, to = 0; from < known; from = to) {
            while (to < known && keys[to] >> 32 == keys[from] >> 32) {
                to++;
            }
            float score = quantiles[(int) ((long) (from + to) * rows.length / (2L * known))];
            for (int i = from; i < to; i++) {
                rows[(int) keys[i]][column] = score;
            }
        }
    }
}
