/**
 * Leveller heightfields as coverages of real heights: clipboard blocks, in a file or on the system clipboard, and
 * {@code .ter} documents of versions 4 to 12. Both are read and written. A document's selection, textures and view
 * settings are not read.
 */
@NullMarked
package org.gtsurvey.leveller;

import org.jspecify.annotations.NullMarked;
