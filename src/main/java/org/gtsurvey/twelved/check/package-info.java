/** Compares the text that was made for a string with the rows that it was made from. Nothing here knows how the text was made. */
@Internal
@NullMarked
package org.gtsurvey.twelved.check;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
