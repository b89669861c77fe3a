package org.gtsurvey.convert.features;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.gtsurvey.crs.move.CornerBox;
import org.gtsurvey.crs.move.MovedBounds;
import org.gtsurvey.layer.Layer;

/**
 * Which features were asked for.
 *
 * @param layers the names of the layers; none means all
 * @param where the filter
 * @param box a box in the CRS of the first input
 * @param columns those to write
 */
public record FeatureQuery(List<String> layers, Filter where, Optional<CornerBox> box, ColumnList columns) {
    /** The first column that the filter needs and a layer lacks. */
    Optional<String> missingIn(Layer layer) {
        return where == Filter.INCLUDE
                ? Optional.empty()
                : Arrays.stream(DataUtilities.attributeNames(where))
                        .filter(column -> layer.type().indexOf(column) < 0)
                        .findFirst();
    }

    /** The box as a filter on a layer, which may be in another system than the box's corners. */
    Filter boxFor(Layer layer, CoordinateReferenceSystem ofCorners) throws IOException {
        if (box.isEmpty() || !layer.isSpatial()) {
            return Filter.INCLUDE;
        }
        FilterFactory filters = CommonFactoryFinder.getFilterFactory();
        PropertyName geometry =
                filters.property(layer.type().getGeometryDescriptor().getLocalName());
        List<Filter> boxes = MovedBounds.everyTurn(box.get().moved(ofCorners, layer.crs()), layer.crs()).stream()
                .<Filter>map(each -> filters.bbox(geometry, new ReferencedEnvelope(each, null)))
                .toList();
        return boxes.size() == 1 ? boxes.get(0) : filters.or(boxes);
    }
}
