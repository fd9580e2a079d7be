package org.specshift.analysis;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Band;
import org.specshift.detect.Change;
import org.specshift.detect.FrequencyScale;
import org.specshift.domain.Quantity;
import org.specshift.recording.Recording;

/**
 * One number about a finding or a segment, in the user's units.
 *
 * @param band null for a quantity that has none
 * @param before what it was before a change; null for a segment's measure, and for a change of power, whose value is
 *     the difference in dB
 */
public record Measure(
        Quantity quantity, @Nullable Band band, @Nullable Double before, double value) {

    static List<Measure> of(Change change, Recording recording) {
        Change.Course course = change.course();
        if (course != null) {
            return Stream.concat(
                            shift(Quantity.MEAN, null, course.mean(), value -> value),
                            shift(Quantity.SLOPE, null, course.slope(), value -> value))
                    .toList();
        }
        FrequencyScale scale = FrequencyScale.of(recording);
        return Stream.of(
                        shift(Quantity.VOLATILITY, null, change.volatility(), perRow -> annualised(recording, perRow)),
                        shift(Quantity.CORRELATION, null, change.correlation(), value -> value),
                        Stream.of(new Measure(Quantity.POWER, change.band(), null, change.decibels())),
                        shift(Quantity.RHYTHM, null, change.centre(), scale::fromCycles),
                        shift(Quantity.COHERENCE, change.band(), change.coherence(), value -> value))
                .flatMap(measures -> measures)
                .toList();
    }

    /** The volatility of returns as a yearly figure; that of anything else, or of intraday rows, as it is. */
    static double annualised(Recording recording, double perRow) {
        return Math.sqrt(Math.max(1, recording.rowsPerYear())) * perRow;
    }

    private static Stream<Measure> shift(
            Quantity quantity, @Nullable Band band, Change.@Nullable Shift shift, DoubleUnaryOperator inUnits) {
        return shift == null
                ? Stream.empty()
                : Stream.of(new Measure(
                        quantity, band, inUnits.applyAsDouble(shift.before()), inUnits.applyAsDouble(shift.after())));
    }
}
