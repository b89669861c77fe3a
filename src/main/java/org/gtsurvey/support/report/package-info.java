/** What the user is told: warnings counted by kind, and failures as one plain line. */
@Internal
@NullMarked
package org.gtsurvey.support.report;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
