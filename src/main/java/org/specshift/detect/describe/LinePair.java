package org.specshift.detect.describe;

import org.specshift.detect.Change;
import org.specshift.detect.FrequencyScale;
import org.specshift.recording.Recording;
import org.specshift.signal.Line;

/**
 * The lines through one series on either side of a place.
 *
 * @param early the number of values before it; late is the number after
 * @param edge its time
 */
public record LinePair(Line before, int early, Line after, int late, double edge) {
    /** Three standard errors of the gap between the ends of two lines, in deviations of the noise, times the root of a side's values. */
    private static final double BEYOND_CHANCE = 8.5;

    /** Which of its differences a pair is described by. */
    public enum Reading {
        /** The means of two flat sides. */
        MEANS,
        /** The gap between the lines at the place. */
        GAP,
        SLOPES,
        /** The gap or the slopes, whichever sets the lines further apart. */
        LARGER
    }

    /** Whether a side rises or falls by more than its noise would hide. */
    boolean slopes() {
        return Math.max(Math.abs(before.slope()) * early, Math.abs(after.slope()) * late) > 2 * noise();
    }

    Reading plainReading() {
        return slopes() ? Reading.LARGER : Reading.MEANS;
    }

    /** The value of the line on a time's own side. */
    double at(double time) {
        return (time < edge ? before : after).at(time);
    }

    /** Whether the lines differ by more than the noise about them, and by more than chance. */
    boolean isEvident() {
        return size(plainReading()) > noise() * Math.max(1, BEYOND_CHANCE / Math.sqrt(Math.min(early, late)));
    }

    /** Takes the series' deviation about one line, and the size of noise that is only rounding. */
    public Change change(Recording recording, int channel, Reading reading, double spread, double rounding) {
        double floor = rounding * rounding + Double.MIN_NORMAL;
        return Change.ofCourse(
                bends(reading) ? Change.Kind.TREND : Change.Kind.LEVEL,
                FrequencyScale.of(recording).band(null, 0, 0.5),
                10 * (Math.log10(after.squares() / late + floor) - Math.log10(before.squares() / early + floor)),
                recording.channels().get(channel).name(),
                new Change.Course(
                        mean(reading), new Change.Shift(before.slope(), after.slope()), size(reading) / spread));
    }

    private double size(Reading reading) {
        return bends(reading) ? parting() : step(reading);
    }

    private boolean bends(Reading reading) {
        return reading == Reading.SLOPES || (reading == Reading.LARGER && parting() > step(reading));
    }

    private Change.Shift mean(Reading reading) {
        return reading == Reading.MEANS
                ? new Change.Shift(before.mean(), after.mean())
                : new Change.Shift(before.at(edge), after.at(edge));
    }

    private double step(Reading reading) {
        Change.Shift mean = mean(reading);
        return Math.abs(mean.after() - mean.before());
    }

    /** How far the lines part, on average over the shorter side. */
    private double parting() {
        return Math.abs(after.slope() - before.slope()) * Math.min(edge - before.middle(), after.middle() - edge);
    }

    private double noise() {
        return Math.sqrt((before.squares() + after.squares()) / (early + late));
    }
}
