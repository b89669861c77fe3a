/** The one list of formats, and what is said of a file that is in none of them. */
@Internal
@NullMarked
package org.gtsurvey.driver.list;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
