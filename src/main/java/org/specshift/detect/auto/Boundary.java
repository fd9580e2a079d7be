package org.specshift.detect.auto;

import java.util.Arrays;
import org.specshift.signal.Vectors;

/** A split between two segments, in rows of the features, with each feature's CUSUM there. */
record Boundary(Features features, Evidence evidence, int from, int at, int to, double[] cusums) {
    static Boundary of(Segmentation segmentation, int from, int at, int to) {
        Evidence evidence = segmentation.evidence();
        return new Boundary(segmentation.features(), evidence, from, at, to, evidence.cusums(from, at, to));
    }

    /** How far one family of each channel's features moved in one band. */
    double[] involvement(Features.Family family, int band) {
        int start = features.start(family, band);
        return Arrays.stream(cusums, start, start + features.channels)
                .map(cusum -> cusum * cusum)
                .toArray();
    }

    /** How far each channel's own features moved, in all bands. */
    double[] involvement() {
        double[] sum = new double[features.channels];
        for (int band = 0; band < features.bands.size(); band++) {
            Vectors.addScaled(sum, 1, involvement(Features.Family.POWER, band));
            Vectors.addScaled(sum, 1, involvement(Features.Family.CENTRE, band));
        }
        return sum;
    }
}
