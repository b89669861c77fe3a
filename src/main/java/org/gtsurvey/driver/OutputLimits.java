package org.gtsurvey.driver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.RowKey;
import org.gtsurvey.support.geometry.LineDetail;

/** What a format can hold, which decides the layers that are sent to it and their CRS. */
public interface OutputLimits {
    /** The limits of an output that holds anything. */
    OutputLimits NONE = new OutputLimits() {};

    /** Whether it has a place for a layer. Others are left out, unless they were asked for by name. */
    default boolean takes(Layer layer) {
        return true;
    }

    /** Whether it wants a layer that lacks the filter's columns, so as to keep what belongs to the layers that were filtered. */
    default boolean followsFilter(Layer layer, List<Layer> filtered) {
        return false;
    }

    /** Whether it keeps each feature's {@link RowKey}. */
    default boolean keepsKeys() {
        return false;
    }

    /** What it holds of lines beyond their vertices, when it is written with some options. Inputs give no more than this. */
    default Set<LineDetail.Kind> lineDetail(Options options) {
        return Set.of();
    }

    default boolean holdsOneLayer() {
        return false;
    }

    /** Whether all layers must be in one CRS. */
    default boolean holdsOneCrs() {
        return false;
    }

    /** The CRS that the format prescribes for data that has one. */
    default Optional<CoordinateReferenceSystem> requiredCrs() {
        return Optional.empty();
    }
}
