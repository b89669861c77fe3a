/** Tins and super tins as surfaces, and as heightfields. */
@Internal
@NullMarked
package org.gtsurvey.twelved.tin;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
