package org.specshift.ui.model;

/** The sizes of the window and of its side panels, in pixels. */
public record Layout(double width, double height, double left, double right) {
    public static final Layout USUAL = new Layout(1560, 1020, 250, 390);
}
