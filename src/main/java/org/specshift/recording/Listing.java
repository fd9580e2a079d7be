package org.specshift.recording;

import java.util.List;

/** Names as a warning or a note lists them. */
public final class Listing {
    private static final int MOST_SHOWN = 12;

    private Listing() {}

    public static String of(List<String> names) {
        int shown = Math.min(names.size(), MOST_SHOWN);
        return String.join(", ", names.subList(0, shown))
                + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
    }
}
