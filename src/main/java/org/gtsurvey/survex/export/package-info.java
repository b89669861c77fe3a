/** Features as a cave. */
@Internal
@NullMarked
package org.gtsurvey.survex.export;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
