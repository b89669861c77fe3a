/** Numbers in text, parsed quickly and exactly, with the JDK alone. */
@Internal
@NullMarked
package org.gtsurvey.support.numbers;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
