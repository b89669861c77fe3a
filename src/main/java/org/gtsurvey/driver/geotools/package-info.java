/** Drivers for what GeoTools can open: any data store, and any grid format. */
@Internal
@NullMarked
package org.gtsurvey.driver.geotools;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
