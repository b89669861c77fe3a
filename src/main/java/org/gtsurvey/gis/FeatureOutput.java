package org.gtsurvey.gis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;

/** A format of features. */
public interface FeatureOutput extends FileOutput {

    /** Writes a new file, and any sidecars beside it. */
    void write(List<LayerFeatures> layers, Path file, Warnings warnings) throws IOException;

    /** Starts any slow loading, which can then overlap with reading the input. */
    default void prepare() {}

    /** Whether all layers must be in one CRS. */
    default boolean holdsOneCrs() {
        return false;
    }

    /** The CRS that the format prescribes for data that has one. */
    default @Nullable CoordinateReferenceSystem requiredCrs() {
        return null;
    }
}
