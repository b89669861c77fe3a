/** What a recorded string means on the ground: its path, alignment or drainage, and the kind of feature that it is. */
@Internal
@NullMarked
package org.gtsurvey.twelved.strings;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
