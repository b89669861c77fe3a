package org.gtsurvey.convert;

import java.io.Closeable;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * One input of features, as its reader gives it.
 *
 * @param file which input it is
 * @param format the reader's name; empty for a store that has none
 * @param layers in its own order
 * @param placed where the caller says that it lies, if the reader could not be told
 * @param fallback the same for layers that state no CRS
 * @param facts what the file says of itself
 * @param warnings of reading it, which grow as its layers are read
 * @param resources to be closed when they have been
 */
record OpenedFeatures(
        InputFiles.Named file,
        String format,
        List<Layer> layers,
        @Nullable CoordinateReferenceSystem placed,
        CoordinateReferenceSystem fallback,
        Supplier<Map<String, Object>> facts,
        Warnings warnings,
        Closeable resources) {

    CoordinateReferenceSystem crs(Layer layer) {
        CoordinateReferenceSystem own = layer.type().getCoordinateReferenceSystem();
        return placed != null ? placed : CrsProperties.isOnEarth(own) ? CrsProperties.recognised(own) : fallback;
    }
}
