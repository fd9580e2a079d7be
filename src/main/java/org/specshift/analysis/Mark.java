package org.specshift.analysis;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Episode;
import org.specshift.setting.Syntax;

/**
 * A reviewer's word on one finding. Places are onsets, as an annotation's are, so that a mark stays where it is under
 * any choice of channels, range or settings.
 *
 * @param id the finding's
 * @param origin what the method found; null for a point that the reviewer added
 */
public record Mark(String id, double place, @Nullable Origin origin, Verdict verdict, String comment) {
    public enum Verdict {
        NONE,
        ACCEPTED,
        REJECTED
    }

    /**
     * A finding as it was when it was first marked, by which it is known again.
     *
     * @param reach how far from its place another finding may lie, and still be the same one
     * @param what the kind and direction of a point's change; empty where the method gives none
     * @param end an episode's, as is the activity
     */
    public record Origin(
            double place,
            double reach,
            String what,
            @Nullable Double end,
            Episode.@Nullable Activity activity) {
        /** Both must agree, so a coarser detection cannot claim the marks of a finer one. */
        boolean isSameAs(Origin other) {
            double near = Math.min(reach, other.reach);
            boolean sameEnd = (end == null || other.end == null)
                    ? Objects.equals(end, other.end)
                    : Math.abs(end - other.end) <= near;
            return Math.abs(place - other.place) <= near
                    && sameEnd
                    && (what.isEmpty() || other.what.isEmpty() || what.equals(other.what));
        }
    }

    public Mark with(Verdict other) {
        return new Mark(id, place, origin, other, comment);
    }

    public Mark saying(String text) {
        return new Mark(id, place, origin, verdict, text);
    }

    public Mark movedTo(double other) {
        return new Mark(id, other, origin, verdict, comment);
    }

    public boolean isMoved() {
        return origin != null && origin.place != place;
    }

    /** Whether it says nothing at all. */
    public boolean isBlank() {
        return origin != null && !isMoved() && verdict == Verdict.NONE && comment.isEmpty();
    }

    /** How it came to stand where it does: found, moved or added. */
    public String provenance() {
        return origin == null ? "added" : isMoved() ? "moved" : "found";
    }

    /** In one word: the verdict, or else what was done. */
    public String status() {
        return verdict != Verdict.NONE ? Syntax.idOf(verdict) : origin == null || isMoved() ? provenance() : "noted";
    }
}
