package org.specshift.setting;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, in the one form that flags, files and people can all read. */
public final class Decimals {
    private Decimals() {}

    /** To so many significant digits, with no exponent. */
    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "?" : value > 0 ? "∞" : "-∞";
        }
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
