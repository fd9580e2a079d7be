package org.specshift.detect.auto;

import java.util.Arrays;
import java.util.List;
import org.specshift.signal.LeadingAxes;
import org.specshift.signal.Robust;
import org.specshift.signal.Vectors;
import org.specshift.task.Parallel;
import org.specshift.task.Progress;

/**
 * Damps the directions in which features swing together by themselves, as muscle, blinks and drowsiness make them.
 * What is left varies about independently, so that many small changes add up, and one loud direction counts once.
 */
final class Quieting {
    private static final String STAGE = "Damping shared swings";
    private static final int AXES = 12;
    private static final int MOST_SAMPLED = 256;
    /** Swings are means of this many rows, less the median of the rows within reach, which follows a lasting change. */
    private static final int SPAN = 3;

    private static final int REACH = 20;
    private static final int ROWS_PER_AXIS = 8;
    /** A feature that is all but constant must not be blown up. */
    private static final double LEAST_SWING = 0.03;

    private Quieting() {}

    /** Writes the quieted form of the first columns of each row into the row's last columns, of which there are as many. */
    static void append(float[][] rows, int width, Progress progress) {
        if (rows.length <= SPAN) {
            return;
        }
        double[][] swings = swings(rows, width, progress.part(0, 0.5));
        double[] scales = new double[width];
        Arrays.setAll(scales, f -> Math.min(Vectors.standardise(swings[f]), 1 / LEAST_SWING));
        List<LeadingAxes.Axis> axes =
                LeadingAxes.real(swings, 1 + Math.min(AXES, Math.min(width / 2, rows.length / ROWS_PER_AXIS)));
        Parallel.forEach(rows.length, STAGE, progress.part(0.5, 1), () -> new double[width], (quiet, row) -> {
            scale(rows[row], scales, quiet);
            for (int k = 0; k + 1 < axes.size(); k++) {
                double[] direction = axes.get(k).direction();
                double kept = Math.sqrt(
                        axes.get(axes.size() - 1).variance() / axes.get(k).variance());
                Vectors.addScaled(quiet, (Math.min(1, kept) - 1) * Vectors.dot(direction, quiet), direction);
            }
            store(quiet, rows[row]);
        });
    }

    private static void scale(float[] row, double[] scales, double[] quiet) {
        for (int f = 0; f < quiet.length; f++) {
            quiet[f] = Float.isNaN(row[f]) ? 0 : row[f] * scales[f];
        }
    }

    private static void store(double[] quiet, float[] row) {
        for (int f = 0; f < quiet.length; f++) {
            row[row.length - quiet.length + f] = Float.isNaN(row[f]) ? Float.NaN : (float) quiet[f];
        }
    }

    /** A column for each feature. */
    private static double[][] swings(float[][] rows, int width, Progress progress) {
        int count = Math.min(MOST_SAMPLED, rows.length - SPAN + 1);
        double[][] swings = new double[width][count];
        Parallel.forEach(count, STAGE, progress, i -> {
            int first = (int) ((long) i * (rows.length - SPAN + 1) / count);
            int reach = Math.min(REACH, rows.length / 4);
            int from = Math.max(0, first + 1 - reach);
            double[] around = new double[(Math.min(rows.length, first + 2 + reach) - from + 1) / 2];
            for (int f = 0; f < width; f++) {
                for (int j = 0; j < around.length; j++) {
                    around[j] = rows[from + 2 * j][f];
                }
                double swing = (rows[first][f] + rows[first + 1][f] + rows[first + 2][f]) / SPAN
                        - Robust.medianInPlace(around);
                swings[f][i] = Double.isNaN(swing) ? 0 : swing;
            }
        });
        return swings;
    }
}
