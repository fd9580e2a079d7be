package org.specshift.recording;

/** A fault in a file, or in the settings for it, that the user can mend. The message is shown as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean unsure;

    /** The cause and the remedy are whole sentences. */
    public InputException(String file, String cause, String remedy) {
        this(file + ": " + cause + " " + remedy, false);
    }

    private InputException(String message, boolean unsure) {
        super(message);
        this.unsure = unsure;
    }

    /** A fault that an import option may settle. */
    public static InputException unsure(String file, String cause, String remedy) {
        return new InputException(file + ": " + cause + " " + remedy, true);
    }

    public boolean isUnsure() {
        return unsure;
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
