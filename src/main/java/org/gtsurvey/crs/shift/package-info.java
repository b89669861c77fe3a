/** Datum shifts, chosen for each point as PROJ chooses them. All angles here are degrees, with longitudes from Greenwich. */
@Internal
@NullMarked
package org.gtsurvey.crs.shift;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
