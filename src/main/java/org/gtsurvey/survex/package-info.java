/**
 * Survex {@code .3d} cave surveys as a data store, with the layers {@code legs}, {@code stations}, {@code traverses},
 * {@code xsections}, {@code walls} and {@code passages}.
 */
@NullMarked
package org.gtsurvey.survex;

import org.jspecify.annotations.NullMarked;
