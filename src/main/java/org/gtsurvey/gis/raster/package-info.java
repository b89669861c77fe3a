/** What the GIS formats of grids share: stored samples, and the sidecars that give them a meaning and a place. */
@Internal
@NullMarked
package org.gtsurvey.gis.raster;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
