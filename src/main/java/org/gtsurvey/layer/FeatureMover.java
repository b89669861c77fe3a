package org.gtsurvey.layer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.geometry.LineDetail;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reprojects the values of features: their geometries, and the directions that their role declares, which turn with the grid. */
public final class FeatureMover {

    private record Direction(int column, boolean isBearing) {}

    private static final double CONFORMAL = 1e-4;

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

        // With the north first, the coordinates would not give the direction that the column means.
        boolean upright = !CrsProperties.isNorthFirst(source) && !CrsProperties.isNorthFirst(target);
        if (upright && geometry >= 0) {
            Role.of(type).bearings().forEach(name -> addDirection(type, name, true));
            Role.of(type).angles().forEach(name -> addDirection(type, name, false));
        }
    }

    private void addDirection(SimpleFeatureType type, String name, boolean isBearing) {
        int column = Schemas.indexOf(type, name);
        // A user's own attribute of that name has its original name as its description.
        if (column >= 0
                && type.getType(column).getDescription() == null
                && Role.of(type).isOwn(type, name)) {
            directions.add(new Direction(column, isBearing));
        }
    }

    /** A layer moved into another system, with no word of any arcs that become chords. */
    public static Layer moved(Layer layer, CoordinateReferenceSystem target, MathTransform transform) {
        return withGeometryMoved(withDirectionsTurned(layer, target, transform), target, transform, new Warnings());
    }

    /** The first half of a move: the directions are those of the new system, and the geometry is still in the old one. */
    public static Layer withDirectionsTurned(Layer layer, CoordinateReferenceSystem target, MathTransform transform) {
        FeatureMover mover = new FeatureMover(layer.type(), layer.crs(), target, transform);
        return transform.isIdentity() || mover.directions.isEmpty()
                ? layer
                : changed(layer, layer, (from, values) -> mover.turnDirections(values));
    }

    /** The second half of a move. Arcs stay arcs where the transform keeps shapes. */
    public static Layer withGeometryMoved(
            Layer layer, CoordinateReferenceSystem target, MathTransform transform, Warnings warnings) {
        if (transform.isIdentity()) {
            return layer.placed(target);
        }
        FeatureMover mover = new FeatureMover(layer.type(), layer.crs(), target, transform);
        RowWarnings bent = new RowWarnings(warnings);
        return changed(layer, layer.placed(target), (from, values) -> {
            moveGeometries(values, transform);
            if (from.getDefaultGeometry() instanceof Geometry shape
                    && LineDetail.hasArcs(shape)
                    && !mover.isConformalAt(shape.getCoordinate())
                    && values[mover.geometry] instanceof Geometry moved) {
                LineDetail.dropArcs(moved);
                bent.add("arcs were written as chords, as a circle is no circle in the new CRS", from);
            }
        });
    }

    private static Layer changed(Layer layer, Layer placed, Layer.Filler change) {
        Layer.Filler filler = (from, values) -> {
            Arrays.setAll(values, from::getAttribute);
            try {
                change.fill(from, values);
            } catch (IOException e) {
                throw Messages.about(layer.origin() + ": " + from.getID(), e);
            }
        };
        Features moved = layer.derived(placed.type(), Set.of(), filler).features();
        // A filter on the new coordinates must not be handed on to the old ones.
        return placed.with(new Features() {
            @Override
            public void forEach(FeatureVisitor visitor) throws IOException {
                moved.forEach(visitor);
            }

            @Override
            public OptionalLong count() throws IOException {
                return moved.count();
            }
        });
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
        moveGeometries(values, transform);
    }

    private static void moveGeometries(@Nullable Object[] values, MathTransform transform) throws IOException {
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof Geometry shape) {
                values[i] = Reprojection.apply(transform, shape);
            }
        }
    }

    /** Whether a small square stays a square. Web Mercator is further out than is allowed here, and a shift grid is not. */
    private boolean isConformalAt(Coordinate at) throws IOException {
        double step = fromDegrees ? 1e-5 : 1;
        Coordinate[] corner = Reprojection.apply(
                        transform,
                        Geometries.line(
                                at.getX() + step,
                                at.getY(),
                                0,
                                at.getX(),
                                at.getY(),
                                0,
                                at.getX(),
                                at.getY() + step,
                                0))
                .getCoordinates();
        return Math.abs(corner[0].distance(corner[1]) / corner[2].distance(corner[1]) - 1) < CONFORMAL
                && Math.abs(Angle.angleBetween(corner[0], corner[1], corner[2]) - Math.PI / 2) < CONFORMAL;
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
