/** OGC GeoPackage, through SQLite. */
@Internal
@NullMarked
package org.gtsurvey.gis.geopackage;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
