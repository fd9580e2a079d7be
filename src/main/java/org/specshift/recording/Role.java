package org.specshift.recording;

/** What a column is to the analysis. */
public enum Role {
    TIME("Time"),
    PRICE("Price"),
    /** A yield, an interest rate or a spread: it moves by amounts, not by factors, and may be negative. */
    YIELD("Yield or spread"),
    RETURN("Return"),
    LEVEL("Level"),
    LEFT_OUT("Left out");

    private final String title;

    Role(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean isAnalysed() {
        return this != TIME && this != LEFT_OUT;
    }
}
