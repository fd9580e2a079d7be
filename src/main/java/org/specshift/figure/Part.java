package org.specshift.figure;

/** The kinds of panel in a figure. */
public enum Part {
    TRACES,
    HEATMAPS,
    SERIES,
    CUSUM
}
