/** Values and lists that are made later: when they are read, or on another thread. */
@Internal
@NullMarked
package org.gtsurvey.support.lazy;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
