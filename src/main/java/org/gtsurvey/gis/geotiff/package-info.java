/** GeoTIFF elevation grids. */
@Internal
@NullMarked
package org.gtsurvey.gis.geotiff;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
