/** A cave as layers. The file stores neither the names of a leg's ends nor any wall; both are worked out here. */
@Internal
@NullMarked
package org.gtsurvey.survex.layers;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
