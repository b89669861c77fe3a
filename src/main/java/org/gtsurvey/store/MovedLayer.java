package org.gtsurvey.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.layer.FeatureMover;
import org.gtsurvey.support.geometry.Geometries;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The rows of a layer in another CRS, moved as they are read. */
final class MovedLayer {
    private final PublishedLayer layer;
    private final MathTransform transform;
    private final FeatureMover mover;

    /** A layer that would fail halfway through a request is refused now. */
    MovedLayer(PublishedLayer layer, CoordinateReferenceSystem target, MathTransform transform) throws IOException {
        this.layer = layer;
        this.transform = transform;
        this.mover = new FeatureMover(layer.schema(), layer.schema().getCoordinateReferenceSystem(), target, transform);
        if (!transform.isIdentity()) {
            Reprojection.apply(transform, Geometries.FACTORY.toGeometry(layer.bounds()));
        }
    }

    int size() {
        return layer.size();
    }

    Geometry geometry(int row) {
        try {
            return transform.isIdentity() ? layer.geometry(row) : Reprojection.apply(transform, layer.geometry(row));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A row's values with their directions turned. The geometry among them is not moved. */
    @Nullable
    Object[] attributes(int row) {
        @Nullable Object[] values = layer.values(row);
        try {
            if (!transform.isIdentity()) {
                mover.turnDirections(values);
            }
            return values;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
