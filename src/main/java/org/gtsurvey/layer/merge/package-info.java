/** Layers of one name from several files, as one layer. */
@Internal
@NullMarked
package org.gtsurvey.layer.merge;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
