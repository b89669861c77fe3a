/** Conversion in the manner of ogr2ogr: {@link org.gtsurvey.convert.Conversion} is the way in. The other classes are
 * the steps between an input and an output, and hold no format. */
@NullMarked
package org.gtsurvey.convert;

import org.jspecify.annotations.NullMarked;
