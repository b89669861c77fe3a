/** The small interfaces behind which each outside format sits. These formats are never registered through SPI, so
 * that in a host they do not compete with its own plugins. */
@Internal
@NullMarked
package org.gtsurvey.gis;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
