package org.gtsurvey.support.report;

import org.gtsurvey.Internal;

/** A store or reader that can give warnings with their kinds, which the public list leaves out. */
public interface WarningSource {
    /** A copy of the warnings about the version of the file that is in service. */
    @Internal
    Warnings warnings();
}
