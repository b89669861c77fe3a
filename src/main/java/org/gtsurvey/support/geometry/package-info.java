/** Making JTS geometries that keep unknown heights, and taking them apart. */
@Internal
@NullMarked
package org.gtsurvey.support.geometry;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
