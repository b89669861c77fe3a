package org.gtsurvey.support.report;

import org.gtsurvey.Internal;

/** One of our stores or readers. It can give its warnings with their kinds, which the public list leaves out. */
public interface WarningSource {
    /** A copy of the warnings about the version of the file that is in service. */
    @Internal
    Warnings warnings();
}
