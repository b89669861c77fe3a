/** The command line: arguments, messages and progress. Its flags and exit statuses are API; its classes are not. */
@Internal
@NullMarked
package org.gtsurvey.cli;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
