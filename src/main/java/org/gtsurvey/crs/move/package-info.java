/** Moves points, geometries and boxes from one CRS to another, and measures what that does to lengths. */
@Internal
@NullMarked
package org.gtsurvey.crs.move;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
