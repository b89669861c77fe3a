/** The host's EPSG database, asked directly. GeoTools' own searches take seconds, find a system only when its datum is
 * spelt the EPSG way, and list no datum shift at all once one of them needs a grid. */
@Internal
@NullMarked
package org.gtsurvey.crs.epsg;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
