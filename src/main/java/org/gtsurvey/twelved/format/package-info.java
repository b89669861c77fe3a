/**
 * 12d Model {@code .12da} text to an {@link org.gtsurvey.twelved.format.Archive}, and elements back to text.
 *
 * <p>The syntax is that of the version 9 specification, with what exports of versions 14 and 15 add. The parser pulls
 * one token at a time and keeps only finished elements. Keywords count by their place in the nesting, because label
 * blocks hold look-alikes of every real one.
 */
@Internal
@NullMarked
package org.gtsurvey.twelved.format;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
