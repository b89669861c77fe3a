/** Esri ASCII grids. */
@Internal
@NullMarked
package org.gtsurvey.gis.asciigrid;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
