/** A layer on its way from an input to an output, and what is known of it. Nothing downstream has to guess its meaning. */
@Internal
@NullMarked
package org.gtsurvey.layer;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
