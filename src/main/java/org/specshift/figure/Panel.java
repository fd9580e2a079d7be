package org.specshift.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.function.DoubleUnaryOperator;

/** The content of one strip of the figure. Labels go in the margins beside the area. */
interface Panel {
    String title();

    int weight();

    void draw(Graphics2D g, Rectangle2D area, DoubleUnaryOperator x);

    default void drawMargins(Graphics2D g, Rectangle2D area) {}
}
