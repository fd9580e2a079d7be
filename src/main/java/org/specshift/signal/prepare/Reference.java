package org.specshift.signal.prepare;

/** What each channel is measured against. */
public enum Reference {
    /** As stored. */
    STORED,
    AVERAGE,
    /** The longitudinal bipolar montage. */
    BIPOLAR
}
