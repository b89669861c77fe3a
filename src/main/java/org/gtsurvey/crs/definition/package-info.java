/** What a CRS says of itself: its axes, units and code, and its WKT as a tree. Nothing is looked up here. */
@Internal
@NullMarked
package org.gtsurvey.crs.definition;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
