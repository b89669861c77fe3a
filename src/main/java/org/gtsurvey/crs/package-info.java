/** Decides which CRS an input or an output has. The packages below do the work, and never refer back to this one. */
@Internal
@NullMarked
package org.gtsurvey.crs;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
