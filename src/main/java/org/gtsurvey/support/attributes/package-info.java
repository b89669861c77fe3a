/** Attribute values of features that may come from any store. */
@Internal
@NullMarked
package org.gtsurvey.support.attributes;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
