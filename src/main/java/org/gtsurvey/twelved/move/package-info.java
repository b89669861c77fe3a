/** Reprojects the text of an element by moving what defines it, so that curves stay curves. */
@Internal
@NullMarked
package org.gtsurvey.twelved.move;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
