/**
 * What gt-survey adds to the GeoTools API. Stores and readers are found through GeoTools' own finders; they also
 * implement {@link org.gtsurvey.Diagnostics}, which tells what a file holds and what was skipped in it.
 */
@NullMarked
package org.gtsurvey;

import org.jspecify.annotations.NullMarked;
