package org.gtsurvey.convert;

import org.gtsurvey.report.Messages;

/** A conversion was asked for in a way that cannot be met, such as with an unknown option or layer. */
public final class ArgumentException extends IllegalArgumentException {

    private static final long serialVersionUID = 1;

    ArgumentException(String message) {
        super(Messages.printable(message));
    }

    ArgumentException(String flag, Throwable cause) {
        super(Messages.printable(flag + ": " + Messages.cause(cause)), cause);
    }
}
