package org.specshift.detect.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.specshift.signal.LeadingAxes;
import org.specshift.signal.NestedRegression;
import org.specshift.signal.Vectors;

/**
 * Predicts a channel, within one band, from the few channels that are most coherent with it. What is left is the
 * channel's own part, which shows a local change that shared activity would mask, and any change in its coupling.
 *
 * @param weights the real parts for each neighbour, then the imaginary parts
 */
record Neighbours(int[] channels, double[] weights) {
    private static final int MOST = 6;
    /** Keeps a duplicated or re-referenced channel's own part above rounding error. */
    private static final double RIDGE = 0.01;

    /** For each channel. Takes observations that hold all real parts, then all imaginary parts, and the scales in them. */
    static List<Neighbours> of(double[][] rows, double[] scales) {
        int count = scales.length;
        double[][] series = new double[count][2 * rows.length];
        for (int row = 0; row < rows.length; row++) {
            for (int c = 0; c < count; c++) {
                series[c][row] = rows[row][c];
                series[c][rows.length + row] = rows[row][count + c];
            }
        }
        double[][] re = new double[count][count];
        double[][] im = new double[count][count];
        for (int i = 0; i < count; i++) {
            double[] turned = LeadingAxes.turned(series[i]);
            for (int j = 0; j <= i; j++) {
                re[i][j] = Vectors.dot(series[i], series[j]);
                re[j][i] = re[i][j];
                im[i][j] = Vectors.dot(turned, series[j]);
                im[j][i] = -im[i][j];
            }
        }
        return IntStream.range(0, count).mapToObj(c -> fit(c, re, im, scales)).toList();
    }

    /** Writes the channel's own part at the bins from one up to another. */
    void ownPart(int channel, BlockTransform block, int from, int to, double[] re, double[] im) {
        System.arraycopy(block.re[channel], from, re, from, to - from);
        System.arraycopy(block.im[channel], from, im, from, to - from);
        for (int i = 0; i < channels.length; i++) {
            double weightRe = block.flat[channels[i]] ? Double.NaN : weights[i];
            double weightIm = weights[channels.length + i];
            double[] fromRe = block.re[channels[i]];
            double[] fromIm = block.im[channels[i]];
            for (int bin = from; bin < to; bin++) {
                re[bin] -= weightRe * fromRe[bin] - weightIm * fromIm[bin];
                im[bin] -= weightRe * fromIm[bin] + weightIm * fromRe[bin];
            }
        }
    }

    private static Neighbours fit(int channel, double[][] re, double[][] im, double[] scales) {
        double[] coherence = new double[scales.length];
        Arrays.setAll(
                coherence,
                c -> c == channel || re[c][c] == 0
                        ? 0
                        : (re[c][channel] * re[c][channel] + im[c][channel] * im[c][channel]) / re[c][c]);
        int[] chosen = Vectors.greatestFirst(coherence)
                .filter(c -> coherence[c] > 0)
                .limit(MOST)
                .toArray();
        int size = chosen.length;
        // The regressors are each neighbour, then each neighbour times i.
        double[][] products = new double[2 * size + 1][2 * size + 1];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                products[i][j] = re[chosen[i]][chosen[j]] * (i == j ? 1 + RIDGE : 1);
                products[size + i][size + j] = products[i][j];
                products[size + i][j] = im[chosen[i]][chosen[j]];
            }
            products[2 * size][i] = re[chosen[i]][channel];
            products[2 * size][size + i] = im[chosen[i]][channel];
        }
        products[2 * size][2 * size] = re[channel][channel];
        double[] weights = new NestedRegression(products).coefficients(2 * size);
        Arrays.setAll(weights, i -> weights[i] * scales[chosen[i % size]] / scales[channel]);
        return new Neighbours(chosen, weights);
    }
}
