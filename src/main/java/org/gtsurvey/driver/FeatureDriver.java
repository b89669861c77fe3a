package org.gtsurvey.driver;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.support.files.Resources;

/** A format of features. */
public interface FeatureDriver extends Driver, OutputLimits {
    /** The warning of every output that writes an unknown height as NaN. */
    String NAN_HEIGHTS =
            "unknown heights were written as NaN, which GDAL and QGIS cannot reproject or export; --2d leaves all heights out, and --fill-z gives these one";

    /**
     * An input that is open.
     *
     * @param layers in its own order
     * @param facts what it says of itself
     */
    record Opened(List<Layer> layers, Supplier<Map<String, Object>> facts) {
        public Opened(List<Layer> layers) {
            this(layers, Map::of);
        }
    }

    /** Opens an input that it recognises. Each layer is in the CRS that {@link ReadRequest#place} gives it. */
    default Opened open(ReadRequest request) throws IOException {
        throw new IOException(format().name() + " cannot be read");
    }

    /** What some inputs of this format say of themselves together. The inputs are given in order, each with its label. */
    default Map<String, Object> factsOfSeveral(List<Map.Entry<String, Opened>> inputs) {
        return Map.of();
    }

    /** Writes a new file, and any sidecars beside it. */
    default void write(List<Layer> layers, WriteRequest request) throws IOException {
        throw new IOException(format().name() + " cannot be written");
    }

    /** Starts any slow loading that writing will need, which can then overlap with reading the input. The resources await its end. */
    default void prepare(Resources resources) {}

    /** The roles of the layers that this format gives. */
    default List<? extends Role> roles() {
        return List.of();
    }
}
