/**
 * Leveller's two containers, the clipboard block and the {@code .ter} document, to a {@link
 * org.gtsurvey.leveller.format.Terrain} and back. Only the tags are parsed; the model says where the samples lie.
 */
@Internal
@NullMarked
package org.gtsurvey.leveller.format;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
