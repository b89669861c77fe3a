package org.gtsurvey.support.report;

/** A conversion was asked for in a way that cannot be met. Callers of the public API get it as an {@code ArgumentException}. */
public final class InvalidRequest extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InvalidRequest(String message) {
        super(message);
    }

    /** For a flag whose value could not be read. */
    public InvalidRequest(String flag, Throwable cause) {
        super(flag + ": " + Messages.cause(cause), cause);
    }
}
