/** The strings and tins of an archive as layers. */
@Internal
@NullMarked
package org.gtsurvey.twelved.layers;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
