/** Esri shapefiles. */
@Internal
@NullMarked
package org.gtsurvey.gis.shapefile;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
