/** SMS 2DM meshes, which QGIS and flood models read. */
@Internal
@NullMarked
package org.gtsurvey.gis.mesh;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
