/**
 * Survex {@code .3d} bytes to a {@link org.gtsurvey.survex.format.Cave} and back. Every version from v0.01 to v8 is
 * read; v8 is written. Where the published specifications and Survex's own files differ, the files are followed.
 */
@Internal
@NullMarked
package org.gtsurvey.survex.format;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
