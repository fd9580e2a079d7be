package org.specshift.recording;

/** A fault in a file, or in the settings for it, that the user can mend. The message is shown as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The cause and the remedy are whole sentences. */
    public InputException(String file, String cause, String remedy) {
        super(file + ": " + cause + " " + remedy);
    }

    /** What to tell the user about any failure while working on a file. */
    public static String explain(String file, Throwable failure) {
        if (failure instanceof InputException) {
            return String.valueOf(failure.getMessage());
        }
        return failure instanceof OutOfMemoryError
                ? file + ": There is not enough memory. Choose fewer channels, or give Java more with -Xmx."
                : file + ": SpecShift failed unexpectedly (" + failure + "). Please report this.";
    }
}
