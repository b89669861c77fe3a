package org.gtsurvey.twelved.geometry;

import org.gtsurvey.Internal;

/** Intersection points whose curves do not fit between them. */
@Internal
public final class UnsolvableException extends Exception {

    private static final long serialVersionUID = 1;

    public UnsolvableException(String reason) {
        super(reason);
    }
}
