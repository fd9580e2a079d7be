package org.specshift.recording;

/**
 * A column's role, and the ground for it.
 *
 * @param reason a phrase that can stand in brackets after one name or several
 */
public record Reading(Role role, String reason) {
    private static final String GIVEN = "as given";

    /** The user's own word, which no guess overrules. */
    public static Reading given(Role role) {
        return new Reading(role, GIVEN);
    }

    public static Reading leftOut(String reason) {
        return new Reading(Role.LEFT_OUT, reason);
    }

    public boolean isGiven() {
        return reason.equals(GIVEN);
    }
}
