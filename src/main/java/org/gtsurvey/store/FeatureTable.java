package org.gtsurvey.store;

import java.io.IOException;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.attributes.FeatureTest;
import org.gtsurvey.attributes.FeatureVisitor;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.geometry.Geometries;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Features on their way into a new file. They can be gone through more than once, and need not be in memory. */
public final class FeatureTable {
    /** How far a pass reaches past the filters of a conversion. */
    public enum Scope {
        SELECTED,
        IN_BOX,
        ALL
    }

    /** Gives the features, in the same order each time. */
    public interface Features {
        void forEach(Scope scope, FeatureTest wanted, FeatureVisitor visitor) throws IOException;

        /** Whether the scopes may differ. */
        default boolean isFiltered() {
            return false;
        }

        /** False if a filter asks for attributes that they lack, so that only its box has selected them. */
        default boolean isJudged() {
            return true;
        }
    }

    private final SimpleFeatureType type;
    private final Features features;
    private final boolean northFirst;
    private @Nullable Coordinate firstPoint;

    public FeatureTable(SimpleFeatureType type, Features features) {
        this.type = type;
        this.features = features;
        this.northFirst = CrsProperties.isNorthFirst(type.getCoordinateReferenceSystem());
    }

    public static FeatureTable of(SimpleFeatureType type, List<SimpleFeature> features) {
        return new FeatureTable(type, (scope, wanted, visitor) -> {
            for (SimpleFeature feature : features) {
                if (wanted.passes(feature)) {
                    visitor.visit(feature);
                }
            }
        });
    }

    public SimpleFeatureType type() {
        return type;
    }

    public void forEach(FeatureVisitor visitor) throws IOException {
        forEach(Scope.SELECTED, feature -> true, visitor);
    }

    /** For a writer that chooses for itself. Those that its last pass wants count as written. */
    public void forEach(Scope scope, FeatureTest wanted, FeatureVisitor visitor) throws IOException {
        features.forEach(scope, wanted, visitor);
    }

    public boolean isFiltered() {
        return features.isFiltered();
    }

    public boolean isJudged() {
        return features.isJudged();
    }

    /** The first real CRS among the tables. */
    public static CoordinateReferenceSystem crs(List<FeatureTable> tables) {
        return tables.stream()
                .map(table -> table.type().getCoordinateReferenceSystem())
                .filter(CrsProperties::isOnEarth)
                .findFirst()
                .orElse(CrsProperties.NONE);
    }

    /** The points, lines and polygons of a feature, easting first, with a warning if there are none. */
    public List<Geometry> parts(SimpleFeature feature, Warnings warnings) {
        Geometry geometry = (Geometry) feature.getDefaultGeometry();
        List<Geometry> parts = Geometries.parts(
                northFirst && geometry != null
                        ? new AffineTransformation(0, 1, 0, 1, 0, 0).transform(geometry)
                        : geometry);
        if (parts.isEmpty()) {
            warnings.accept("a feature with no geometry was left out", feature.getID());
        } else if (firstPoint == null) {
            firstPoint = parts.get(0).getCoordinate();
        }
        return parts;
    }

    /** Of all that {@link #parts} has given. */
    @Nullable
    Coordinate firstPoint() {
        return firstPoint;
    }
}
