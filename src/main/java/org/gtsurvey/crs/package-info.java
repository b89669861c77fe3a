/**
 * Codes, names, PROJ strings, WKT and sidecars to a two-dimensional, easting-first CRS, and back.
 *
 * <p>Every form becomes WKT 1 for GeoTools to parse. The result is then compared with the EPSG database by what it
 * does to points, so that an equal system gets its code whatever it was called.
 */
@Internal
@NullMarked
package org.gtsurvey.crs;

import org.gtsurvey.Internal;
import org.jspecify.annotations.NullMarked;
