package org.specshift.recording;

/** A signal's name, unique within its recording, and its unit, empty when the file states none. */
public record Channel(String name, String unit) {
    /** The unit of returns that were taken from prices. */
    public static final String RETURN = "return";
}
