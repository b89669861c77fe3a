/** Names for layers, columns and files that every output accepts. */
@Internal
@NullMarked
package org.gtsurvey.support.names;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
