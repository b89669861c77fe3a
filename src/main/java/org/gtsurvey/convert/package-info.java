/**
 * Conversion in the manner of ogr2ogr: {@link org.gtsurvey.convert.Conversion} is the way in. It knows no input
 * format, and reads whatever GeoTools' finders can open. The outputs that GeoTools has no module for in every build,
 * or writes with loss, are written here.
 */
@NullMarked
package org.gtsurvey.convert;

import org.jspecify.annotations.NullMarked;
