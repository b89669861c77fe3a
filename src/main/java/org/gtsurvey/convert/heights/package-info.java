/** What the steps for features and for grids share: the change of heights that was asked for, and the surface. */
@Internal
@NullMarked
package org.gtsurvey.convert.heights;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
