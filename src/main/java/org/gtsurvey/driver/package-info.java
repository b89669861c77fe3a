/** The one interface of a format, and what passes through it. */
@Internal
@NullMarked
package org.gtsurvey.driver;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
