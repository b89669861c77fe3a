/** Map projections that GeoTools lacks or only approximates. They are not registered through SPI, so a host's own
 * reprojection stays as it is. The formulas are those of IOGP's Guidance Note 7-2. */
@Internal
@NullMarked
package org.gtsurvey.crs.projection;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
