package org.gtsurvey.store;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/**
 * What a format makes of a file.
 *
 * @param title for people
 * @param layers the default layer first; empty ones are hidden
 * @param crs where the data lies
 * @param facts what the file says of itself, worked out when first asked for
 * @param header what a writer of the same format needs to keep; it travels in each feature type's user data
 */
public record Dataset(
        String title,
        List<LayerTable<?>> layers,
        CoordinateReferenceSystem crs,
        Supplier<Map<String, Object>> facts,
        Map<String, ?> header) {}
