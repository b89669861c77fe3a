/** The heightfield, which is read a window at a time, and its operations: sampling, warping and mosaics. */
@Internal
@NullMarked
package org.gtsurvey.grid;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
