package org.gtsurvey.convert;

import java.io.Closeable;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.grid.Heightfield;

/**
 * One grid as its reader gives it.
 *
 * @param format the reader's name
 * @param field the heights
 * @param crs where they lie
 * @param facts what the file says of itself
 * @param reader to be closed when the heights have been read
 */
record OpenedGrid(
        String format, Heightfield field, CoordinateReferenceSystem crs, Map<String, Object> facts, Closeable reader) {}
