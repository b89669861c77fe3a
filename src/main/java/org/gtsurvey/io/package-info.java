/** Files as every format meets them: finding them, noticing that they changed, and replacing them whole. */
@Internal
@NullMarked
package org.gtsurvey.io;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
