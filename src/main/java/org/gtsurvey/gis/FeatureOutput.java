package org.gtsurvey.gis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gtsurvey.driver.OutputLimits;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.report.Warnings;

/** A format of features. */
public interface FeatureOutput extends FileOutput, OutputLimits {
    /** The warning of every output that writes an unknown height as NaN. */
    String NAN_HEIGHTS =
            "unknown heights were written as NaN, which GDAL and QGIS cannot reproject or export; --2d leaves all heights out, and --fill-z gives these one";

    /** Writes a new file, and any sidecars beside it. */
    void write(List<Layer> layers, Path file, Warnings warnings) throws IOException;

    /** Starts any slow loading, which can then overlap with reading the input. */
    default void prepare() {}
}
