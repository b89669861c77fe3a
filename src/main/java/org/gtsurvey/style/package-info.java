/** One declaration of how a layer is drawn, and its form for QGIS. */
@Internal
@NullMarked
package org.gtsurvey.style;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
