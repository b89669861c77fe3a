/** Values and lists that are made only when they are read. */
@Internal
@NullMarked
package org.gtsurvey.lazy;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
