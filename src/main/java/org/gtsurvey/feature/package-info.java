/** What the formats and the outputs both need of a feature: its geometry, its values, and how it wants to be drawn. */
@Internal
@NullMarked
package org.gtsurvey.feature;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
