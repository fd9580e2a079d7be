package org.specshift.export;

/** A figure's size in points of 1/72 inch, and the resolution of its bitmaps. */
public record PageSize(int width, int height, int dpi) {
    public static final PageSize USUAL = new PageSize(1200, 950, 144);

    private static final long MOST_PIXELS = 100_000_000;

    public PageSize {
        if (width < 300 || height < 150 || dpi < 18 || (double) width * height * dpi * dpi / (72 * 72) > MOST_PIXELS) {
            throw new IllegalArgumentException(
                    "A figure is at least 300 by 150 points at 18 DPI, and at most 100 million pixels.");
        }
    }

    public int pixels(int points) {
        return (int) Math.round(points * (dpi / 72.0));
    }
}
