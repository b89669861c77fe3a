/** The steps between an input and an output of heights. Each makes a heightfield from heightfields, and knows no format. */
@Internal
@NullMarked
package org.gtsurvey.convert.grids;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
