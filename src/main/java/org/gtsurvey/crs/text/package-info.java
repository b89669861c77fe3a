/** Reads and writes the forms of a CRS. Each becomes WKT 1 for GeoTools, and then a flat, easting-first system. */
@Internal
@NullMarked
package org.gtsurvey.crs.text;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
