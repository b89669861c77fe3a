/** Leveller's format on the desktop's clipboard. */
@Internal
@NullMarked
package org.gtsurvey.leveller.clipboard;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
