package org.gtsurvey.gis;

import java.io.IOException;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.attributes.FeatureVisitor;

/** One layer on its way to an output. It can be gone through more than once. */
public interface LayerFeatures {

    SimpleFeatureType type();

    CoordinateReferenceSystem crs();

    /** Whether the layer declares heights, so that they are kept even where all are unknown. */
    boolean declaresZ();

    void forEach(FeatureVisitor visitor) throws IOException;

    /** How many features the last pass met. */
    long count();

    default String name() {
        return type().getTypeName();
    }

    /** The indexes of all attributes but the main geometry. */
    default int[] columns() {
        return IntStream.range(0, type().getAttributeCount())
                .filter(i -> i != geometryIndex())
                .toArray();
    }

    /** -1 for a table with no geometry. */
    default int geometryIndex() {
        GeometryDescriptor geometry = type().getGeometryDescriptor();
        return geometry == null ? -1 : type().indexOf(geometry.getLocalName());
    }
}
