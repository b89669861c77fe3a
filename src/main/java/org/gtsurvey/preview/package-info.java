/** Pictures of layers and grids. */
@Internal
@NullMarked
package org.gtsurvey.preview;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
