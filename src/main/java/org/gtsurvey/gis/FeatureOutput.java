package org.gtsurvey.gis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;

/** A format of features. */
public interface FeatureOutput extends FileOutput {
    /** The warning of every output that writes an unknown height as NaN. */
    String NAN_HEIGHTS =
            "unknown heights were written as NaN, which GDAL and QGIS cannot reproject or export; --2d leaves all heights out, and --fill-z gives these one";

    /** Writes a new file, and any sidecars beside it. */
    void write(List<LayerFeatures> layers, Path file, Warnings warnings) throws IOException;

    /** Starts any slow loading, which can then overlap with reading the input. */
    default void prepare() {}

    /** Whether it has a place for a layer. Others are left out, unless they were asked for by name. */
    default boolean takes(SimpleFeatureType layer) {
        return true;
    }

    /** Whether a layer that a filter cannot judge is wanted all the same, to keep what belongs to the others. */
    default boolean followsFilter(SimpleFeatureType layer, List<SimpleFeatureType> filtered) {
        return false;
    }

    default boolean holdsOneLayer() {
        return false;
    }

    /** Whether all layers must be in one CRS. */
    default boolean holdsOneCrs() {
        return false;
    }

    /** The CRS that the format prescribes for data that has one. */
    default @Nullable CoordinateReferenceSystem requiredCrs() {
        return null;
    }
}
