package org.specshift.domain;

import org.specshift.setting.Syntax;

/** What can be measured of a segment, or on either side of a change. */
public enum Quantity {
    /** In a band, in dB. */
    POWER,
    /** The frequency, or period, of a peak. */
    RHYTHM,
    /** Mean squared coherence in a band, from 0 to 1. */
    COHERENCE,
    /** Standard deviation; that of returns is annualised where the rows in a year are known. */
    VOLATILITY,
    /** The mean over all pairs of series. */
    CORRELATION,
    /** The level of a series, in its own unit. */
    MEAN,
    /** The rise of a series in one row, in its own unit. */
    SLOPE;

    public String id() {
        return Syntax.idOf(this);
    }
}
