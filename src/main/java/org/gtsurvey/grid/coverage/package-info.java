/**
 * The one lazy, tiled coverage behind every grid format: windows, subsampling and no-data. A format adds a {@link
 * org.gtsurvey.grid.coverage.HeightFormat} that turns a file into a {@link org.gtsurvey.grid.Heightfield}.
 *
 * <p>Nothing here names a JAI or ImageN type, as GeoTools changed from one to the other at version 34.
 */
@Internal
@NullMarked
package org.gtsurvey.grid.coverage;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
