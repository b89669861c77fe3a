/** GeoJSON. */
@Internal
@NullMarked
package org.gtsurvey.gis.geojson;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
