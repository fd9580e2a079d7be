package org.specshift.detect.auto.features;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/** Replaces values by the standard normal quantiles of their ranks. One instance serves one thread. */
final class NormalScores {
    /** A cache line of each frame is dealt with at once. */
    private static final int COLUMNS_AT_ONCE = 16;

    private static final int DIGITS = 256;

    private final float[] quantiles;
    private final float[][] columns;
    private final int[] starts = new int[DIGITS + 1];
    /** A value's bits, turned to sort as the value does, with the frame riding in the low half. */
    private final long[] keys;

    private final long[] sorted;

    private NormalScores(float[] quantiles) {
        this.quantiles = quantiles;
        columns = new float[COLUMNS_AT_ONCE][quantiles.length];
        keys = new long[quantiles.length];
        sorted = new long[quantiles.length];
    }

    /** Works in place, on each of the first columns by itself. Ties share their mean rank, and NaN stays. */
    static void replaceColumns(float[][] frames, int width, Progress progress) {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        float[] quantiles = new float[frames.length];
        for (int rank = 0; 2 * rank < frames.length; rank++) {
            quantiles[rank] = (float) normal.inverseCumulativeProbability((rank + 0.5) / frames.length);
            quantiles[frames.length - 1 - rank] = 0 - quantiles[rank];
        }
        Parallel.forEach(
                (width - 1) / COLUMNS_AT_ONCE + 1,
                "Ranking blocks",
                progress,
                () -> new NormalScores(quantiles),
                (scores, part) -> scores.replace(
                        frames, part * COLUMNS_AT_ONCE, Math.min(COLUMNS_AT_ONCE, width - part * COLUMNS_AT_ONCE)));
    }

    private void replace(float[][] frames, int first, int count) {
        for (int i = 0; i < count; i++) {
            gather(frames, first + i, columns[i]);
        }
        for (int i = 0; i < count; i++) {
            int known = makeKeys(columns[i]);
            for (int shift = Integer.SIZE; shift < Long.SIZE; shift += 16) {
                sortByDigit(keys, sorted, known, shift);
                sortByDigit(sorted, keys, known, shift + 8);
            }
            score(known, columns[i]);
        }
        for (int i = 0; i < count; i++) {
            scatter(columns[i], frames, first + i);
        }
    }

    private static void gather(float[][] frames, int index, float[] column) {
        for (int frame = 0; frame < frames.length; frame++) {
            column[frame] = frames[frame][index];
        }
    }

    private static void scatter(float[] column, float[][] frames, int index) {
        for (int frame = 0; frame < frames.length; frame++) {
            frames[frame][index] = column[frame];
        }
    }

    private int makeKeys(float[] column) {
        int known = 0;
        for (int frame = 0; frame < column.length; frame++) {
            if (!Float.isNaN(column[frame])) {
                int bits = Float.floatToRawIntBits(column[frame] + 0f);
                keys[known++] = (long) (bits ^ ((bits >> 31) | Integer.MIN_VALUE)) << 32 | frame;
            }
        }
        return known;
    }

    /** One pass of a radix sort. */
    private void sortByDigit(long[] from, long[] to, int count, int shift) {
        Arrays.fill(starts, 0);
        for (int i = 0; i < count; i++) {
            starts[((int) (from[i] >>> shift) & (DIGITS - 1)) + 1]++;
        }
        for (int digit = 1; digit < DIGITS; digit++) {
            starts[digit] += starts[digit - 1];
        }
        for (int i = 0; i < count; i++) {
            to[starts[(int) (from[i] >>> shift) & (DIGITS - 1)]++] = from[i];
        }
    }

    private void score(int known, float[] column) {
        for (int from = 0, to = 0; from < known; from = to) {
            while (to < known && keys[to] >> 32 == keys[from] >> 32) {
                to++;
            }
            float score = quantiles[
                    known == column.length
                            ? (from + to) / 2
                            : (int) ((long) (from + to) * column.length / (2L * known))];
            for (int i = from; i < to; i++) {
                column[(int) keys[i]] = score;
            }
        }
    }
}
