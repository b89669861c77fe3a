package org.gtsurvey.convert.features;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.convert.heights.Surface;
import org.gtsurvey.grid.Clearance;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.RowWarnings;
import org.gtsurvey.layer.Top;
import org.gtsurvey.support.geometry.Geometries;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** Measures the least depth of a feature's top below the ground, anywhere along its lines and outlines, and reports what it could not measure. */
final class CoverGauge {
    private final Top top;
    private final Surface.Overhead ground;
    private final RowWarnings warnings;
    private final boolean expectsHeights;

    /** What has been found of one feature so far. */
    private static final class Reading {
        final Set<String> doubts = new LinkedHashSet<>();
        double least = Double.POSITIVE_INFINITY;
        boolean lacksHeights;
        boolean lacksGround;
    }

    CoverGauge(Layer layer, List<Layer> companions, Surface.Overhead ground, RowWarnings warnings) {
        this.top = layer.role().top(layer.type(), companions);
        this.expectsHeights = layer.hasZ();
        this.ground = ground;
        this.warnings = warnings;
    }

    /** Empty if no part of the feature has both a height and ground. */
    OptionalDouble of(SimpleFeature feature, Geometry geometry) throws IOException {
        Reading reading = new Reading();
        for (Geometry part : Geometries.parts(geometry)) {
            for (Geometry line : part instanceof Polygon polygon ? Geometries.rings(polygon) : List.of(part)) {
                Coordinate[] vertices = line.getCoordinates();
                if (vertices.length > 0) {
                    measure(
                            feature,
                            vertices.length == 1 ? new Coordinate[] {vertices[0], vertices[0]} : vertices,
                            reading);
                }
            }
        }
        if (Double.isInfinite(reading.least)) {
            if (reading.lacksGround) {
                warnings.add("a feature lies off the surface or over its voids, so its cover is null", feature);
            } else if (reading.lacksHeights && expectsHeights) {
                warnings.add("a feature has no heights, so its cover is null", feature);
            }
            return OptionalDouble.empty();
        }
        if (reading.lacksGround) {
            reading.doubts.add(
                    "part of a feature lies off the surface or over its voids, so its cover is that of the rest and may be less");
        }
        if (reading.lacksHeights) {
            reading.doubts.add("part of a feature has no heights, so its cover is that of the rest and may be less");
        }
        reading.doubts.forEach(doubt -> warnings.add(doubt, feature));
        return OptionalDouble.of(reading.least);
    }

    private void measure(SimpleFeature feature, Coordinate[] vertices, Reading reading) throws IOException {
        List<Top.Rise> rises = top.above(feature, vertices, reading.doubts::add);
        for (int i = 0; i < rises.size(); i++) {
            Coordinate start = raised(vertices[i], rises.get(i).start());
            Coordinate end = raised(vertices[i + 1], rises.get(i).end());
            boolean startKnown = Double.isFinite(start.getZ());
            boolean endKnown = Double.isFinite(end.getZ());
            reading.lacksHeights |= !startKnown || !endKnown;
            if (startKnown || endKnown) {
                Clearance clearance = ground.over(new LineSegment(startKnown ? start : end, endKnown ? end : start));
                reading.least = Math.min(reading.least, clearance.least());
                reading.lacksGround |= !clearance.isWhole();
            }
        }
    }

    private static Coordinate raised(Coordinate vertex, double rise) {
        return new Coordinate(vertex.getX(), vertex.getY(), vertex.getZ() + rise);
    }
}
