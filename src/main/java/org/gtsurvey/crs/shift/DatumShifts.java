package org.gtsurvey.crs.shift;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.gtsurvey.crs.epsg.EpsgOperation;
import org.gtsurvey.crs.epsg.EpsgOperations;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Finds the shift between two datums. */
public final class DatumShifts {
    /** Shifts that EPSG does not list directly pass through this datum. */
    private static final int HUB = DatumIdentity.WGS84.code();

    private final Envelope interest;
    private final ShiftGrids grids;
    private final Warnings warnings;

    /** The area of interest, in degrees, only breaks ties. The warnings come as points are moved. */
    public DatumShifts(Envelope interest, ShiftGrids grids, Warnings warnings) {
        this.interest = interest;
        this.grids = grids;
        this.warnings = warnings;
    }

    /** The transform of degrees on one datum to degrees on another; empty if no shift is known. */
    public Optional<MathTransform> between(DatumIdentity source, DatumIdentity target)
            throws IOException, TransformException {
        if (source instanceof DatumIdentity.Listed from && target instanceof DatumIdentity.Listed to) {
            if (from.code() == to.code()) {
                return Optional.of(IdentityTransform.create(2));
            }
            ShiftRoutes routes = new ShiftRoutes(from, to, interest, grids);
            if (!routes.direct().isEmpty() || !routes.all().isEmpty()) {
                return Optional.of(new ShiftByPlace(routes, warnings));
            }
            if (from.code() == HUB || to.code() == HUB) {
                return Optional.empty();
            }
        } else if (source.equals(target)) {
            return Optional.of(IdentityTransform.create(2));
        }
        Optional<MathTransform> first =
                source instanceof DatumIdentity.Stated stated ? toHub(stated) : between(source, DatumIdentity.WGS84);
        Optional<MathTransform> second =
                target instanceof DatumIdentity.Stated stated ? fromHub(stated) : between(DatumIdentity.WGS84, target);
        return first.flatMap(there -> second.map(back -> ConcatenatedTransform.create(there, back)));
    }

    private Optional<MathTransform> toHub(DatumIdentity.Stated datum) throws IOException, TransformException {
        if (datum.grid() != null && grids.has(datum.grid())) {
            return Optional.of(grids.open(datum.grid()));
        }
        return Optional.ofNullable(datum.shift())
                .map(shift -> shift.between(datum.ellipsoid(), DefaultEllipsoid.WGS84));
    }

    private Optional<MathTransform> fromHub(DatumIdentity.Stated datum) throws IOException, TransformException {
        Optional<MathTransform> there = toHub(datum);
        return there.isPresent() ? Optional.of(there.get().inverse()) : there;
    }

    /** A transform that moves points as the given one does, and whose shifts report afresh to other warnings. */
    @SuppressWarnings("ReferenceEquality") // A part with no shift in it comes back as it is.
    public static MathTransform reportingTo(Warnings warnings, MathTransform transform) {
        if (transform instanceof ConcatenatedTransform both) {
            MathTransform first = reportingTo(warnings, both.transform1);
            MathTransform second = reportingTo(warnings, both.transform2);
            return first == both.transform1 && second == both.transform2
                    ? both
                    : ConcatenatedTransform.create(first, second);
        }
        return transform instanceof ShiftByPlace shift ? shift.reportingTo(warnings) : transform;
    }

    /** Whether EPSG lists this shift to WGS 84 for a datum, anywhere. */
    public static boolean isListed(int datum, Helmert shift) {
        List<EpsgOperation> operations = EpsgOperations.between(datum, HUB);
        return (operations.isEmpty() && shift.resembles(Helmert.NONE))
                || operations.stream().flatMap(DatumShifts::sevenParameters).anyMatch(shift::resembles);
    }

    /** Whether this is the best shift to WGS 84 that needs no grid, or one of several equally good, at a place. */
    public static boolean isBest(int datum, Helmert shift, Coordinate place) {
        List<EpsgOperation> here = EpsgOperations.between(datum, HUB).stream()
                .filter(operation -> operation.standing() != EpsgOperation.Standing.SUPERSEDED
                        && operation.distance(place.getX(), place.getY()) == 0
                        && sevenParameters(operation).findAny().isPresent())
                .toList();
        double best = here.stream().mapToDouble(EpsgOperation::accuracy).min().orElse(0);
        return (datum == HUB && shift.resembles(Helmert.NONE))
                || here.stream()
                        .filter(operation -> operation.accuracy() == best)
                        .flatMap(DatumShifts::sevenParameters)
                        .anyMatch(shift::resembles);
    }

    /** An operation's seven parameters, if they are all that it has besides a change of prime meridian. */
    private static Stream<Helmert> sevenParameters(EpsgOperation operation) {
        List<EpsgOperation.Step> steps = operation.steps().stream()
                .filter(step -> step.source().meridian() == step.target().meridian())
                .toList();
        return steps.size() == 1 && !steps.get(0).reversed() ? Helmert.of(steps.get(0)).stream() : Stream.empty();
    }
}
