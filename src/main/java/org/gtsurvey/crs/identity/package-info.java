/** Tells which of EPSG's systems and datums a CRS is. An equal system gets its code whatever it was called. */
@Internal
@NullMarked
package org.gtsurvey.crs.identity;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
