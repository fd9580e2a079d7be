package org.specshift.detect.auto.description;

import java.util.Arrays;
import org.specshift.detect.auto.features.Features;
import org.specshift.detect.auto.score.CusumEvidence;
import org.specshift.signal.Vectors;

/** A split between two segments, in frames of the features, with each feature's CUSUM there. */
public record Boundary(Features features, CusumEvidence evidence, int from, int at, int to, double[] cusums) {
    public static Boundary of(Features features, CusumEvidence evidence, int from, int at, int to) {
        return new Boundary(features, evidence, from, at, to, evidence.cusums(from, at, to));
    }

    /** How far one family of each channel's features moved in one band. */
    double[] involvement(Features.Family family, int band) {
        int start = features.start(family, band);
        return Arrays.stream(cusums, start, start + features.channels())
                .map(cusum -> cusum * cusum)
                .toArray();
    }

    /** How far each channel's own features moved, in all bands. */
    public double[] involvement() {
        double[] sum = new double[features.channels()];
        for (int band = 0; band < features.bands().size(); band++) {
            Vectors.addScaled(sum, 1, involvement(Features.Family.POWER, band));
            Vectors.addScaled(sum, 1, involvement(Features.Family.CENTROID, band));
        }
        return sum;
    }
}
