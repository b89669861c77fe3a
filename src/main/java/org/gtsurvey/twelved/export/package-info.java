/** Features as an archive. */
@Internal
@NullMarked
package org.gtsurvey.twelved.export;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
