package org.gtsurvey.crs;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/**
 * Where the user says that an input lies.
 *
 * @param text as it was given, which may also name a unit of height
 * @param system its horizontal part
 */
public record GivenCrs(String text, CoordinateReferenceSystem system) {}
