/** Stored samples as a heightfield: placed, scaled, and with their voids. */
@Internal
@NullMarked
package org.gtsurvey.leveller.terrain;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
