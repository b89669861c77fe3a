package org.gtsurvey.crs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.gtsurvey.geometry.Geometries;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Reprojects the values of features: their geometries, and the directions among their attributes, which turn with the
 * grid. Directions are known by the columns of our own layers, so that they are found after a trip through any format,
 * and a column of the same name in anybody else's data is left alone.
 */
public final class FeatureMover {
    /** Degrees clockwise from north. */
    private static final List<String> BEARINGS = List.of("bearing");

    /** Degrees anticlockwise from east. */
    private static final List<String> ANGLES = List.of("angle", "symbol_rotation", "hatch_angle", "rotation");

    private record Direction(int column, boolean isBearing) {}

    private final MathTransform transform;
    private final boolean fromDegrees;
    private final boolean toDegrees;
    private final int geometry;
    private final List<Direction> directions = new ArrayList<>();

    public FeatureMover(
            SimpleFeatureType type,
            CoordinateReferenceSystem source,
            CoordinateReferenceSystem target,
            MathTransform transform) {
        this.transform = transform;
        this.fromDegrees = source instanceof GeographicCRS;
        this.toDegrees = target instanceof GeographicCRS;
        this.geometry = type.getGeometryDescriptor() == null
                ? -1
                : type.indexOf(type.getGeometryDescriptor().getLocalName());
        boolean ours = type.indexOf("string_id") >= 0 || (type.indexOf("from_stn") >= 0 && type.indexOf("clino") >= 0);
        // With the north first, the coordinates would not give the direction that the column means.
        boolean upright = !CrsProperties.isNorthFirst(source) && !CrsProperties.isNorthFirst(target);
        for (int i = 0; ours && upright && geometry >= 0 && i < type.getAttributeCount(); i++) {
            String name = type.getDescriptor(i).getLocalName();
            // A user's own attribute has its original name as its description.
            if ((BEARINGS.contains(name) || ANGLES.contains(name))
                    && type.getType(i).getDescription() == null) {
                directions.add(new Direction(i, BEARINGS.contains(name)));
            }
        }
    }

    /** Turns a feature's directions, in place, while its geometry is still in the old system. */
    public void turnDirections(@Nullable Object[] values) throws IOException {
        for (Direction direction : directions) {
            if (values[direction.column()] instanceof Double degrees
                    && values[geometry] instanceof Geometry shape
                    && !shape.isEmpty()) {
                Coordinate at = shape.getEnvelopeInternal().centre();
                double turned = direction.isBearing() ? 90 - turn(at, 90 - degrees) : turn(at, degrees);
                values[direction.column()] = (turned % 360 + 360) % 360;
            }
        }
    }

    /** Replaces a feature's values, in place. */
    public void move(@Nullable Object[] values) throws IOException {
        turnDirections(values);
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof Geometry shape) {
                values[i] = Reprojection.apply(transform, shape);
            }
        }
    }

    /** An angle from east, as a short step along it is moved. */
    private double turn(Coordinate at, double degrees) throws IOException {
        double step = fromDegrees ? 1e-5 : 1;
        double east = step * Math.cos(Math.toRadians(degrees)) / (fromDegrees ? aspect(at.getY()) : 1);
        double north = step * Math.sin(Math.toRadians(degrees));
        Coordinate[] ends = Reprojection.apply(
                        transform, Geometries.line(at.getX(), at.getY(), 0, at.getX() + east, at.getY() + north, 0))
                .getCoordinates();
        double across = ends[1].getX() - ends[0].getX();
        return Math.toDegrees(Math.atan2(
                ends[1].getY() - ends[0].getY(),
                toDegrees ? Math.IEEEremainder(across, 360) * aspect(ends[0].getY()) : across));
    }

    /** A degree of longitude over one of latitude, on the ground. */
    private static double aspect(double latitude) {
        double eccentricitySquared = 0.00669438;
        return Math.cos(Math.toRadians(latitude))
                * (1 - eccentricitySquared * Math.pow(Math.sin(Math.toRadians(latitude)), 2))
                / (1 - eccentricitySquared);
    }
}
