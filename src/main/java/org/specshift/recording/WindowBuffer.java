package org.specshift.recording;

/** The arrays of a window that has been dealt with, for the next read to fill. One instance serves one thread. */
public final class WindowBuffer {
    private double[][] window = new double[0][];

    /** A {@code [channel][sample]} window, which holds whatever it last held. */
    public double[][] window(int channels, int length) {
        if (window.length != channels || (channels > 0 && window[0].length != length)) {
            window = new double[channels][length];
        }
        return window;
    }
}
