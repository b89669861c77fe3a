/** Styles for GeoServer, fitted to the data. */
@Internal
@NullMarked
package org.gtsurvey.gis.sld;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
