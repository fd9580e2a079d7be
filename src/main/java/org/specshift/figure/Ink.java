package org.specshift.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.specshift.analysis.States;

/** The figure's colours, type and strokes. */
final class Ink {
    static final Color TEXT = new Color(0x24292f);
    static final Color MUTED = new Color(0x57606a);
    static final Color RULE = new Color(0xd0d7de);
    static final Color TRACE = new Color(0x24456e);
    static final Color POINT = new Color(0xe5383b);
    static final Color MANUAL = new Color(0xd4760a);
    static final Color EPISODE = new Color(0x8250df);
    static final Color EVENT = new Color(0x1a7f37);
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    static final Font BOLD = FONT.deriveFont(Font.BOLD);
    static final Stroke THIN = new BasicStroke(0.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    static final Stroke LINE = new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    static final Stroke DASHED =
            new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {5, 4}, 0);

    // Viridis (CC0), which is perceptually uniform, at nine even steps.
    private static final int[] VIRIDIS = {
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    };

    // Okabe and Ito's colours, which readers with any colour vision can tell apart, with olive for their black.
    private static final int[] STATES = {0x56b4e9, 0xe69f00, 0x009e73, 0xcc79a7, 0xf0e442, 0x0072b2, 0xd55e00, 0x999933
    };

    private static final Color DARK_PAPER = new Color(0x0d1117);
    private static final Map<Color, Color> ON_DARK = Map.of(
            TEXT,
            new Color(0xe6edf3),
            MUTED,
            new Color(0x9da7b3),
            RULE,
            new Color(0x30363d),
            TRACE,
            new Color(0x8fb8e8),
            EVENT,
            new Color(0x56d364));

    private Ink() {}

    static Color paper(boolean dark) {
        return dark ? DARK_PAPER : Color.WHITE;
    }

    /** A colour as it suits the background that the graphics is set to. */
    static Color on(Graphics2D g, Color colour) {
        return on(DARK_PAPER.equals(g.getBackground()), colour);
    }

    static Color on(boolean dark, Color colour) {
        return dark ? ON_DARK.getOrDefault(colour, colour) : colour;
    }

    static Color state(Graphics2D g, States.State state) {
        return state.background()
                ? faded(on(g, MUTED), 40)
                : faded(new Color(STATES[(state.number() - 1) % STATES.length]), 120);
    }

    static int heat(double level) {
        double place = Math.max(0, Math.min(1, level)) * (VIRIDIS.length - 1);
        int stop = Math.min((int) place, VIRIDIS.length - 2);
        int rgb = 0xff;
        for (int shift = 16; shift >= 0; shift -= 8) {
            int low = (VIRIDIS[stop] >> shift) & 0xff;
            rgb = (rgb << 8) | (int) (low + (place - stop) * (((VIRIDIS[stop + 1] >> shift) & 0xff) - low));
        }
        return rgb;
    }

    static Color faded(Color colour, int alpha) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }

    /** Text centred on y; align 0 starts it at x, and 1 ends it there. */
    static void text(Graphics2D g, String text, double x, double y, double align) {
        g.drawString(text, (float) (x - align * g.getFontMetrics().stringWidth(text)), (float) y + 4);
    }

    /** The least of 1, 2 and 5 times a power of ten that is not below the value. */
    static double round(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power
                * DoubleStream.of(1, 2, 5)
                        .filter(step -> step * power >= value)
                        .findFirst()
                        .orElse(10);
    }
}
