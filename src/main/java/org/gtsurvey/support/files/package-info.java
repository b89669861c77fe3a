/** Finding local files, noticing that they changed, and replacing them whole. */
@Internal
@NullMarked
package org.gtsurvey.support.files;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
