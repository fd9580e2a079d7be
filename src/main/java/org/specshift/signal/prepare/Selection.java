package org.specshift.signal.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.specshift.domain.Domain;
import org.specshift.recording.Channel;
import org.specshift.recording.Source;

/**
 * The channels of a source that are to be analysed, and what has been decided about them.
 *
 * @param indices among the source's channels
 * @param warnings added to as the channels are prepared
 */
record Selection(Source source, int[] indices, Domain domain, List<String> warnings) {
    List<Channel> channels() {
        return Arrays.stream(indices)
                .mapToObj(i -> source.channels().get(i).channel())
                .toList();
    }

    /** The transform that was asked for, with auto settled from some of the values. */
    Transform settle(Transform asked, Supplier<double[][]> values) {
        if (asked != Transform.AUTO) {
            return asked;
        }
        if (!domain.holdsPrices()) {
            return Transform.NONE;
        }
        if (2 * Arrays.stream(values.get()).filter(Selection::isSigned).count() >= indices.length) {
            warnings.add("The values are often negative, so they are taken to be returns already.");
            return Transform.NONE;
        }
        return Transform.LOG_RETURNS;
    }

    /** Whether over a tenth of the values are negative, as no price is. */
    static boolean isSigned(double[] column) {
        return 10 * Arrays.stream(column).filter(value -> value < 0).count()
                > Arrays.stream(column).filter(value -> !Double.isNaN(value)).count();
    }
}
