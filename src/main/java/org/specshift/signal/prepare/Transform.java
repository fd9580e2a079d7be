package org.specshift.signal.prepare;

import java.util.Arrays;
import org.specshift.setting.Syntax;

/** What is done to each channel before analysis. */
public enum Transform {
    /** Log returns for prices; nothing for signals, or for tables that already hold returns. */
    AUTO,
    NONE,
    LOG_RETURNS,
    RETURNS,
    DIFFERENCES;

    public String id() {
        return Syntax.idOf(this);
    }

    boolean needsPositive() {
        return this == LOG_RETURNS || this == RETURNS;
    }

    /** Each step from a value to the next; the values themselves for no transform. */
    double[] apply(double[] values) {
        if (this == NONE) {
            return values;
        }
        double[] steps = new double[values.length - 1];
        Arrays.setAll(steps, i -> switch (this) {
            case LOG_RETURNS -> Math.log(values[i + 1] / values[i]);
            case RETURNS -> values[i + 1] / values[i] - 1;
            default -> values[i + 1] - values[i];
        });
        return steps;
    }
}
