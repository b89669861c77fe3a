/**
 * 12d Model archives ({@code .12da}, {@code .4da}, {@code .12daz}) as a data store, and their tins as coverages.
 *
 * <p>Curves become chords within the {@code tolerance} parameter, as each feature is read; {@link
 * org.gtsurvey.twelved.TwelveDAlignments} gives the exact ones. The files state no CRS. The XML form, point clouds and
 * holes in strings are not read.
 */
@NullMarked
package org.gtsurvey.twelved;

import org.jspecify.annotations.NullMarked;
