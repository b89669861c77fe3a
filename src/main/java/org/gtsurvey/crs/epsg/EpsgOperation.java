package org.gtsurvey.crs.epsg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.locationtech.jts.geom.Envelope;

/**
 * One of EPSG's ways from one datum to another.
 *
 * @param name such as {@code OSGB36 to WGS 84 (6)}
 * @param accuracy in metres; infinite if it is not stated
 * @param area where it applies, in degrees; one that crosses the antimeridian runs past 180
 * @param offshore whether it is meant for the sea, though the box around that takes in land
 * @param steps in order
 * @param standing whether programs with an older database would choose it too
 */
public record EpsgOperation(
        String name, double accuracy, Envelope area, boolean offshore, List<Step> steps, Standing standing) {
    /** An operation's place in the database's history. */
    public enum Standing {
        ESTABLISHED,
        /** Added since 2022, so the PROJ of a long-term QGIS may lack it. */
        RECENT,
        /** No longer to be used, though older programs still do. */
        SUPERSEDED
    }

    /** A datum's code, its ellipsoid in metres, and its prime meridian in degrees. */
    public record Datum(int code, Ellipsoid ellipsoid, double meridian) {}

    /**
     * One formula, as EPSG lists it.
     *
     * @param method its code
     * @param methodName for people
     * @param values by parameter code, in metres, radians or as ratios
     * @param grid the name of the file that it needs, if it needs one
     * @param source the datum that EPSG lists it from
     * @param target the datum that EPSG lists it to
     * @param reversed whether it is used from its target to its source
     */
    public record Step(
            int method,
            String methodName,
            Map<Integer, Double> values,
            Optional<String> grid,
            Datum source,
            Datum target,
            boolean reversed) {
        Step reverse() {
            return new Step(method, methodName, values, grid, source, target, !reversed);
        }

        int from() {
            return (reversed ? target : source).code();
        }

        int to() {
            return (reversed ? source : target).code();
        }
    }

    /** Whether any of its steps needs a grid file. */
    public boolean needsGrid() {
        return steps.stream().anyMatch(step -> step.grid().isPresent());
    }

    EpsgOperation superseded() {
        return new EpsgOperation(name, accuracy, area, offshore, steps, Standing.SUPERSEDED);
    }

    EpsgOperation reverse() {
        List<Step> back = new ArrayList<>();
        steps.forEach(step -> back.add(0, step.reverse()));
        return new EpsgOperation(name, accuracy, area, offshore, back, standing);
    }

    /** This operation followed by another, in the area that they share; empty if they share none. */
    public Optional<EpsgOperation> then(EpsgOperation next) {
        Envelope both = overlap(next.area);
        return both.getArea() == 0
                ? Optional.empty()
                : Optional.of(new EpsgOperation(
                        name + " + " + next.name,
                        accuracy + next.accuracy,
                        both,
                        false,
                        Stream.concat(steps.stream(), next.steps.stream()).toList(),
                        Collections.max(List.of(standing, next.standing))));
    }

    /** The part of its area that lies in another area. */
    public Envelope overlap(Envelope other) {
        if (area.getWidth() >= 360 || other.getWidth() >= 360) {
            Envelope narrower = area.getWidth() < other.getWidth() ? area : other;
            return new Envelope(-540, 540, area.getMinY(), area.getMaxY())
                    .intersection(
                            new Envelope(narrower.getMinX(), narrower.getMaxX(), other.getMinY(), other.getMaxY()));
        }
        return DoubleStream.of(0, 360, -360)
                .mapToObj(turn -> area.intersection(
                        new Envelope(other.getMinX() + turn, other.getMaxX() + turn, other.getMinY(), other.getMaxY())))
                .max(Comparator.comparingDouble(Envelope::getArea))
                .orElseThrow();
    }

    /** How many degrees a point lies outside its area; 0 inside. */
    public double distance(double longitude, double latitude) {
        double east = longitude - area.getMinX();
        east -= 360 * Math.floor(east / 360);
        double across = east <= area.getWidth() ? 0 : Math.min(east - area.getWidth(), 360 - east);
        return across + Math.max(0, Math.max(area.getMinY() - latitude, latitude - area.getMaxY()));
    }
}
