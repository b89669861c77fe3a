/** The values of store and format parameters, parsed strictly. */
@Internal
@NullMarked
package org.gtsurvey.support.parameters;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
