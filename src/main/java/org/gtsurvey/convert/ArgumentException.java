package org.gtsurvey.convert;

import org.gtsurvey.support.report.InvalidRequest;
import org.gtsurvey.support.report.Messages;

/** A conversion was asked for in a way that cannot be met, such as with an unknown option or layer. */
public final class ArgumentException extends IllegalArgumentException {

    private static final long serialVersionUID = 1;

    ArgumentException(InvalidRequest cause) {
        super(Messages.printable(Messages.cause(cause)), cause);
    }

    ArgumentException(String message) {
        this(new InvalidRequest(message));
    }
}
