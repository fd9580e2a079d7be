package org.specshift.analysis;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A reviewer's word on one point. Places are rows of the input, so that a mark outlasts any change of settings.
 *
 * @param found where the method put the point; null for one that the reviewer added
 */
public record Mark(long row, @Nullable Long found, Status status, String comment) {
    public enum Status {
        ACCEPTED,
        REJECTED,
        MOVED,
        ADDED,
        /** Only commented on. */
        NOTED,
        /** In a saved analysis, but not found when it was reopened. */
        SAVED;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Mark with(Status other) {
        return new Mark(row, found, other, comment);
    }

    public Mark saying(String text) {
        return new Mark(row, found, status, text);
    }

    public Mark movedTo(long other) {
        return new Mark(other, found, found == null ? Status.ADDED : Status.MOVED, comment);
    }
}
