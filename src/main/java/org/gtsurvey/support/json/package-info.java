/** JSON text. Hosts differ in their Jackson version, so the plugin cannot use theirs. */
@Internal
@NullMarked
package org.gtsurvey.support.json;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
