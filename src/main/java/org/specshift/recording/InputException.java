package org.specshift.recording;

/** A fault in a file, or in the settings for it, that the user can mend. The message is shown as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The cause and the remedy are whole sentences. */
    public InputException(String file, String cause, String remedy) {
        super(file + ": " + cause + " " + remedy);
    }
}
